package org.callablecensus.extractors.facts;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.callablecensus.extractors.rows.Shape;

/**
 * A function or method of the standard library that takes a callback.
 *
 * @param name dotted, but for a builtin; a method's starts with its dot
 * @param positional its parameters before any star
 * @param keywordOnly those after it
 * @param required how many arguments a call must have for this to be a callback
 * @param passesArgs its further positional arguments go to the callback
 * @param passesKwargs so do its further keywords
 * @param shape how it calls the callback, where it takes no arguments for it
 */
public record StandardCallback(
    String name,
    List<String> positional,
    List<String> keywordOnly,
    String callback,
    int required,
    boolean passesArgs,
    boolean passesKwargs,
    Shape shape) {

  /**
   * The callback has a "!". It gets what *args and **kwargs take, and the items of parameters named
   * args and kwargs. A shape after the parameters says how else it is called, if not by position.
   */
  private static final String TABLE =
      """
      filter(function!)
      iter(callable!, sentinel, /)
      map(function!, *args, strict)
      max(*, key!)
      min(*, key!)
      property(fget!)
      property(fget, fset!)
      property(fget, fset, fdel!)
      sorted(*, key!)
      .sort(*, key!)
      asyncio.start_server(client_connected_cb!)
      asyncio.start_unix_server(client_connected_cb!)
      asyncio.to_thread(func!, *args, **kwargs)
      .add_done_callback(fn!)
      .add_reader(fd, callback!, *args)
      .add_signal_handler(sig, callback!, *args)
      .add_writer(fd, callback!, *args)
      .call_at(when, callback!, *args, context)
      .call_later(delay, callback!, *args, context)
      .call_soon(callback!, *args, context)
      .call_soon_threadsafe(callback!, *args, context)
      .create_connection(protocol_factory!)
      .create_datagram_endpoint(protocol_factory!)
      .create_server(protocol_factory!)
      .run_in_executor(executor, func!, *args)
      .set_exception_handler(handler!)
      atexit.register(func!, *args, **kwargs)
      collections.defaultdict(default_factory!)
      concurrent.futures.ProcessPoolExecutor(max_workers, mp_context, initializer!)
      concurrent.futures.ThreadPoolExecutor(max_workers, thread_name_prefix, initializer!)
      .map(fn!, *args, timeout, chunksize, buffersize)
      .submit(fn!, *args, **kwargs)
      contextlib.asynccontextmanager(func!) args_kwargs
      contextlib.contextmanager(func!) args_kwargs
      .callback(callback!, *args, **kwargs)
      .push_async_callback(callback!, *args, **kwargs)
      functools.cache(user_function!) args_kwargs
      functools.cached_property(func!)
      functools.cmp_to_key(mycmp!)
      functools.lru_cache(user_function!) args_kwargs
      functools.partial(func!, *args, **kwargs)
      functools.partialmethod(func!, *args, **kwargs)
      functools.reduce(function!)
      functools.singledispatch(func!) args_kwargs
      itertools.accumulate(iterable, func!)
      itertools.dropwhile(predicate!)
      itertools.filterfalse(predicate!)
      itertools.groupby(iterable, key!)
      itertools.starmap(function!) args
      itertools.takewhile(predicate!)
      re.sub(pattern, repl!)
      re.subn(pattern, repl!)
      .sub(repl!)
      .subn(repl!)
      signal.signal(signalnum, handler!)
      threading.Barrier(parties, action!)
      threading.Thread(group, target!, name, args, kwargs)
      threading.Timer(interval, function!, args, kwargs)
      .wait_for(predicate!)
      weakref.finalize(obj, func!, *args, **kwargs)
      weakref.proxy(object, callback!)
      weakref.ref(object, callback!)
      weakref.WeakMethod(method, callback!)
      """;

  private static final Map<String, List<StandardCallback>> BY_LAST_NAME =
      TABLE
          .lines()
          .map(StandardCallback::parse)
          .collect(Collectors.groupingBy(one -> one.name.substring(one.name.lastIndexOf('.') + 1)));

  /** Those whose name ends in a word. */
  public static List<StandardCallback> named(String last) {
    return BY_LAST_NAME.getOrDefault(last, List.of());
  }

  /** Whether one of them takes the callback's arguments in containers. */
  public static boolean takesContainers(String last) {
    return named(last).stream().anyMatch(one -> one.positional.contains("args"));
  }

  private static StandardCallback parse(String line) {
    String header = line.substring(line.indexOf('(') + 1, line.indexOf(')'));
    String shape = line.substring(line.indexOf(')') + 1).strip().toUpperCase(Locale.ROOT);
    List<String> all = List.of(header.replace("!", "").split(", ", -1));
    List<String> positional =
        all.stream().takeWhile(one -> !one.startsWith("*") && !one.equals("/")).toList();
    return new StandardCallback(
        line.substring(0, line.indexOf('(')),
        positional,
        all.subList(positional.size(), all.size()),
        header.substring(header.lastIndexOf(' ', header.indexOf('!')) + 1, header.indexOf('!')),
        all.indexOf("/"),
        all.contains("*args"),
        all.contains("**kwargs"),
        shape.isEmpty() ? Shape.POSITIONAL : Shape.valueOf(shape));
  }
}
