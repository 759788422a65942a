package org.callablecensus.extractors.facts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A function or method of the standard library that takes a callback.
 *
 * @param name dotted, but for a builtin; a method's starts with its dot
 * @param positional its parameters before any star
 * @param keywordOnly those after it
 * @param required how many arguments a call must have for this to be a callback
 * @param passesArgs its further positional arguments go to the callback
 * @param passesKwargs so do its further keywords
 * @param supplied the arguments that the library itself gives the callback
 */
public record StandardCallback(
    String name,
    List<String> positional,
    List<String> keywordOnly,
    String callback,
    int required,
    boolean passesArgs,
    boolean passesKwargs,
    List<Call.Argument> supplied) {

  /**
   * The callback has a "!". It gets what *args and **kwargs take, and the items of parameters named
   * args and kwargs. After "with" come the arguments that the library supplies.
   */
  private static final String TABLE =
      """
      filter(function!) with a
      iter(callable!, sentinel, /)
      map(function!, *args, strict)
      max(*, key!) with a
      min(*, key!) with a
      open(*, opener!) with a, b
      property(fget!) with a
      property(fget, fset!) with a, b
      property(fget, fset, fdel!) with a
      sorted(*, key!) with a
      .sort(*, key!) with a
      asyncio.start_server(client_connected_cb!) with a, b
      asyncio.start_unix_server(client_connected_cb!) with a, b
      asyncio.to_thread(func!, *args, **kwargs)
      .add_done_callback(fn!) with a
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
      .set_exception_handler(handler!) with a, b
      atexit.register(func!, *args, **kwargs)
      bisect.bisect_left(*, key!) with a
      bisect.bisect_right(*, key!) with a
      bisect.insort(*, key!) with a
      collections.defaultdict(default_factory!)
      concurrent.futures.ProcessPoolExecutor(max_workers, mp_context, initializer!)
      concurrent.futures.ThreadPoolExecutor(max_workers, thread_name_prefix, initializer!)
      .map(fn!, *args, timeout, chunksize, buffersize)
      .submit(fn!, *args, **kwargs)
      contextlib.asynccontextmanager(func!) with *args, **kwargs
      contextlib.contextmanager(func!) with *args, **kwargs
      .callback(callback!, *args, **kwargs)
      .push_async_callback(callback!, *args, **kwargs)
      functools.cache(user_function!) with *args, **kwargs
      functools.cached_property(func!) with a
      functools.cmp_to_key(mycmp!) with a, b
      functools.lru_cache(user_function!) with *args, **kwargs
      functools.partial(func!, *args, **kwargs)
      functools.partialmethod(func!, *args, **kwargs)
      functools.reduce(function!) with a, b
      functools.singledispatch(func!) with *args, **kwargs
      heapq.merge(*, key!) with a
      heapq.nlargest(n, iterable, key!) with a
      heapq.nsmallest(n, iterable, key!) with a
      itertools.accumulate(iterable, func!) with a, b
      itertools.dropwhile(predicate!) with a
      itertools.filterfalse(predicate!) with a
      itertools.groupby(iterable, key!) with a
      itertools.takewhile(predicate!) with a
      json.dump(*, default!) with a
      json.dumps(*, default!) with a
      json.load(*, object_hook!) with a
      json.load(*, object_pairs_hook!) with a
      json.loads(*, object_hook!) with a
      json.loads(*, object_pairs_hook!) with a
      os.walk(top, topdown, onerror!) with a
      re.sub(pattern, repl!) with a
      re.subn(pattern, repl!) with a
      .sub(repl!) with a
      .subn(repl!) with a
      signal.signal(signalnum, handler!) with a, b
      threading.Barrier(parties, action!)
      threading.Thread(group, target!, name, args, kwargs)
      threading.Timer(interval, function!, args, kwargs)
      .wait_for(predicate!)
      weakref.finalize(obj, func!, *args, **kwargs)
      weakref.proxy(object, callback!) with a
      weakref.ref(object, callback!) with a
      weakref.WeakMethod(method, callback!) with a
      """;

  private static final String WITH = " with ";

  private static final Map<String, List<StandardCallback>> BY_LAST_NAME =
      TABLE
          .lines()
          .map(StandardCallback::parse)
          .collect(Collectors.groupingBy(one -> one.name.substring(one.name.lastIndexOf('.') + 1)));

  /** The functions and methods whose dotted name ends in a word. */
  public static List<StandardCallback> named(String last) {
    return BY_LAST_NAME.getOrDefault(last, List.of());
  }

  /** Whether one of them takes the callback's arguments in containers. */
  public static boolean takesContainers(String last) {
    return named(last).stream().anyMatch(one -> one.positional.contains("args"));
  }

  /** Whether it passes on whatever its result is later called with. */
  public boolean decorates() {
    return supplied.stream().anyMatch(argument -> argument.stars() == 2);
  }

  private static StandardCallback parse(String line) {
    String header = line.substring(line.indexOf('(') + 1, line.indexOf(')'));
    int with = line.indexOf(WITH);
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
        with < 0
            ? List.of()
            : Stream.of(line.substring(with + WITH.length()).split(", ", -1))
                .map(StandardCallback::supplied)
                .toList());
  }

  private static Call.Argument supplied(String written) {

    return new Call.Argument(
        written.lastIndexOf('*') + 1, null, Value.Plain.DATA, 0, 0, false, Spread.OWN);
  }
}
