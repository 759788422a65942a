package org.callablecensus.extractors.facts;

import java.util.Locale;
import java.util.Set;

/**
 * Conventions of naming that the census relies on, such as CapWords for a class or "on_done" for a
 * callback.
 */
public final class Naming {
  private static final Set<String> CLASS_WORDS =
      Set.of("cls", "klass", "class", "type", "mcs", "mcls", "metacls");

  private static final Set<String> CALLABLE_WORDS =
      words(
          """
          callable callback cb factory fn fun func function getter handler hook loader predicate
          setter
          """);

  /** Functions whose result has the items of their arguments. */
  private static final Set<String> REARRANGING =
      words(
          """
          ChainMap MappingProxyType OrderedDict aiter anext cast chain choice copy cycle deepcopy
          deque dict enumerate filter from_iterable frozenset get heappop islice iter list max min
          next reversed set sorted tuple zip zip_longest
          """);

  private static final Set<String> TAKING =
      words("__getitem__ __next__ get get_nowait pop popitem popleft setdefault");

  private static final Set<String> COLLECTION_WORDS = words("deque dict list queue sequential set");

  private static final Set<String> PROPERTIES =
      words(
          """
          cache_readonly declared_attr getter lazy_attribute memoized_attribute reify
          """);

  private Naming() {}

  /** The words of a text. */
  public static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }

  /**
   * Whether a call of this name may give back what its arguments hold, so that they must be kept
   * whole.
   */
  public static boolean rearranges(String function) {
    return REARRANGING.contains(function);
  }

  /** Whether a method of this name takes one item from a container. */
  public static boolean takesItem(String method) {
    return TAKING.contains(method);
  }

  /** Like ModuleList, defaultdict or Sequential, whose items are those that it is given. */
  public static boolean suggestsCollection(String type) {
    return type.equals("defaultdict")
        || (isCapWords(type) && COLLECTION_WORDS.contains(lastWord(type)));
  }

  /** Whether a decorator of this name makes a method into an attribute that holds its result. */
  public static boolean isProperty(String decorator) {
    return decorator.endsWith("roperty") || PROPERTIES.contains(decorator);
  }

  /**
   * A name that stands for the field at a position, as in the pattern "Job(run)". No source can
   * spell it.
   */
  public static String fieldAt(int position) {
    return "\0" + (char) Math.min(position, Byte.MAX_VALUE);
  }

  public static boolean isConstant(String name) {
    return switch (name) {
      case "None", "True", "False", "Ellipsis" -> true;
      default -> false;
    };
  }

  /** Like Widget or _HTTPError, and unlike F or TIMEOUT. */
  public static boolean isCapWords(String name) {

    String bare = withoutUnderscores(name);
    return !bare.isEmpty()
        && Character.isUpperCase(bare.codePointAt(0))
        && bare.indexOf('_') < 0
        && !bare.equals(bare.toUpperCase(Locale.ROOT));
  }

  /** Like Widget, X, form_class, class_ or resultClass. */
  public static boolean suggestsClass(String name) {
    boolean oneCapital = name.length() == 1 && Character.isUpperCase(name.charAt(0));
    return (isCapWords(name) || oneCapital || CLASS_WORDS.contains(lastWord(name)))
        && name.chars().allMatch(Character::isUnicodeIdentifierPart);
  }

  /** Like on_done, keyFunc, error_handler or form_class. */
  public static boolean suggestsCallable(String name) {
    return withoutUnderscores(name).startsWith("on_")
        || CALLABLE_WORDS.contains(lastWord(name))
        || suggestsClass(name);
  }

  private static String lastWord(String name) {
    String bare = withoutUnderscores(name);
    int start = bare.lastIndexOf('_') + 1;
    for (int i = start + 1; i < bare.length(); i++) {
      if (Character.isUpperCase(bare.charAt(i)) && Character.isLowerCase(bare.charAt(i - 1))) {
        start = i;
      }
    }
    return bare.substring(start).toLowerCase(Locale.ROOT);
  }

  /** The convention for positional-only parameters from before "/". */
  public static boolean isPrivate(String name) {
    return name.startsWith("__") && !name.endsWith("__");
  }

  /** The position that {@link #fieldAt} made a name from; -1 for any other name. */
  public static int positionOfField(String name) {
    return name.length() == 2 && name.charAt(0) == '\0' ? name.charAt(1) : -1;
  }

  /** A private name as Python stores it inside a class. */
  public static String mangled(String className, String name) {
    String bare = withoutLeadingUnderscores(className);
    return bare.isEmpty() || !isPrivate(name) ? name : '_' + bare + name;
  }

  public static String withoutLeadingUnderscores(String name) {
    int start = 0;
    while (start < name.length() && name.charAt(start) == '_') {
      start++;
    }
    return name.substring(start);
  }

  private static String withoutUnderscores(String name) {
    String rest = withoutLeadingUnderscores(name);
    int end = rest.length();
    while (end > 0 && rest.charAt(end - 1) == '_') {
      end--;
    }
    return rest.substring(0, end);
  }
}
