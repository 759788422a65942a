package org.callablecensus.extractors.infer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Naming;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of container in Python's standard library, grouped by what their type arguments mean.
 */
public enum ContainerKind {
  /** Any number of items of one type. */
  ITEMS(
      """
      AbstractSet AsyncGenerator AsyncIterable AsyncIterator Collection Container ContextVar Deque
      FrozenSet Generator Iterable Iterator KeysView LifoQueue List MutableSequence MutableSet
      OrderedSet PriorityQueue Queue Reversible Sequence Set SimpleQueue ValuesView WeakSet deque
      frozenset list set
      """),

  /** Keys, then values. */
  MAPPING(
      """
      ChainMap Counter DefaultDict Dict Mapping MappingProxyType MutableMapping OrderedDict
      WeakKeyDictionary WeakValueDictionary defaultdict dict
      """),

  /** One for each position. */
  TUPLE("Tuple tuple"),

  /** The last is what awaiting it gives. */
  AWAITABLE("Awaitable Coroutine CoroutineType Deferred Future Task"),

  /** The first is what entering it gives. */
  MANAGER("AbstractAsyncContextManager AbstractContextManager AsyncContextManager ContextManager");

  /** The methods that give all of its items. */
  static final Set<String> VIEWING =
      Naming.words("copy items iteritems iterkeys itervalues keys values");

  /** The functions that take one item from their first argument. */
  static final Set<String> PICKING = Naming.words("anext choice heappop max min next");

  /**
   * Methods of the builtins and of the library's commonest classes, and of arrays and dtypes. No
   * name alone decides these.
   */
  static final Set<String> METHODS =
      Naming.words(
          """
          aclose acquire add append appendleft argmax as_integer_ratio asend athrow bit_length
          cancel capitalize casefold center clear close compile conjugate connect copy count
          critical date debug decode difference difference_update digest dim discard done encode end
          endswith error exception exists expandtabs extend extendleft fileno find findall finditer
          flatten flush format format_map fromhex fromkeys fullmatch get group groupdict groups
          has_key hex index info insert intersection intersection_update is_integer is_set isalnum
          isalpha isascii isatty isdecimal isdigit isdisjoint isidentifier islower isnumeric
          isprintable isspace issubset issuperset istitle isupper item items iteritems iterkeys
          itervalues join keys ljust log lower lstrip match max mean min mro next numel open
          partition pop popitem popleft put read readable readinto readline readlines recv release
          remove removeprefix removesuffix replace reshape result reverse rfind rindex rjust
          rpartition rsplit rstrip search seek seekable send set setdefault setter size sort span
          split splitlines squeeze start startswith std strip sub subn sum swapcase symmetric_difference
          tell throw time title tolist topk translate transpose truncate type union update upper
          values wait warn warning with_traceback writable write writelines zfill
          """);

  private static final Map<String, ContainerKind> BY_NAME = new HashMap<>();

  static {
    for (ContainerKind kind : values()) {
      Naming.words(kind.names).forEach(name -> BY_NAME.put(name, kind));
    }
  }

  private final String names;

  ContainerKind(String names) {
    this.names = names;
  }

  static @Nullable ContainerKind named(String name) {
    return BY_NAME.get(name);
  }
}
