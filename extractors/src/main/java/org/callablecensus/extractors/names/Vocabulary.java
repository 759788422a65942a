package org.callablecensus.extractors.names;

import static org.callablecensus.extractors.facts.Naming.words;

import java.util.Set;
import org.callablecensus.extractors.syntax.Folding;
import org.jspecify.annotations.Nullable;

/** The names of Python's own library that the census knows. */
public final class Vocabulary {
  private static final String ABSTRACT_NAMES =
      """
      AsyncGenerator AsyncIterable AsyncIterator Awaitable ByteString Callable Collection Container
      Coroutine Generator Hashable ItemsView Iterable Iterator KeysView Mapping MappingView
      MutableMapping MutableSequence MutableSet Reversible Sequence Set Sized ValuesView
      """;

  private static final Set<String> ABSTRACT = words(ABSTRACT_NAMES);

  private static final Set<String> TYPING =
      words(
          ABSTRACT_NAMES
              + """
              AbstractSet Annotated Any AnyStr AsyncContextManager BinaryIO ChainMap ClassVar
              Concatenate ContextManager Counter DefaultDict Deque Dict Final FrozenSet Generic IO
              List Literal LiteralString Match NamedTuple Never NewType NoReturn NotRequired
              Optional OrderedDict ParamSpec Pattern Protocol ReadOnly Required Self SupportsAbs
              SupportsBytes SupportsComplex SupportsFloat SupportsIndex SupportsInt SupportsRound
              Text TextIO Tuple Type TypeAlias TypeAliasType TypeForm TypeGuard TypeIs TypeVar
              TypeVarTuple TypedDict Union Unpack cast final no_type_check overload override
              runtime_checkable type_check_only
              """);

  /** The constructors of mypy's extended callables, and of its drafts. */
  private static final Set<String> ARGUMENTS =
      words("Arg DefaultArg NamedArg DefaultNamedArg VarArg KwArg OptArg OptionalArg StarArg");

  private static final Set<String> GENERICS = words("dict frozenset list set tuple type");

  private static final Set<String> BUILTIN_CLASSES =
      words(
          """
          bool bytearray bytes classmethod complex dict enumerate filter float frozenset int list
          long map memoryview object property range reversed set slice staticmethod str super tuple
          type unicode zip BaseException Exception ArithmeticError AssertionError AttributeError
          EOFError ImportError IndexError IOError KeyError LookupError NameError NotImplementedError
          OSError OverflowError RuntimeError StopIteration SyntaxError TimeoutError TypeError
          ValueError ZeroDivisionError Warning DeprecationWarning FutureWarning RuntimeWarning
          UserWarning
          """);

  private static final Set<String> OTHER_BUILTINS =
      words(
          """
          None True False Ellipsis abs aiter all anext any ascii bin callable chr compile delattr dir divmod
          eval exec format getattr globals hasattr hash hex id input isinstance issubclass iter len
          locals max min next oct open ord pow print repr round setattr sorted sum vars
          """);

  /** Modules with classes such as List, Protocol or Match that are known not to be typing's. */
  private static final Set<String> LOOK_ALIKES =
      words("_ast ast asyncio collections ctypes email numpy re tkinter Tkinter");

  /** Modules of the library whose names packages often give to modules of their own. */
  private static final Set<String> OFTEN_SHADOWED =
      words(
          "abc ast asyncio codecs dataclasses datetime email enum functools html http inspect io json logging math random signal socket string time types warnings xml");

  private static final Set<String> OTHER_MODULES =
      words("base64 copy itertools operator os pickle re shutil subprocess sys");

  private Vocabulary() {}

  /** Whether a dotted name lies in one of the library's best-known modules. */
  public static boolean isInLibrary(String dotted) {
    String module = dotted.substring(0, Math.max(0, dotted.indexOf('.')));
    return OFTEN_SHADOWED.contains(module) || OTHER_MODULES.contains(module);
  }

  static boolean isOftenShadowed(String module) {
    return OFTEN_SHADOWED.contains(module);
  }

  public static boolean isArgumentConstructor(String name) {
    return ARGUMENTS.contains(name);
  }

  public static boolean isBuiltinGeneric(String name) {
    return GENERICS.contains(name);
  }

  public static boolean isBuiltinClass(String name) {
    return BUILTIN_CLASSES.contains(name);
  }

  /** Whether every name in a module is one of typing's. */
  static boolean isTypingModule(String module) {
    return switch (module) {
      case "typing", "typing_extensions", "collections.abc", "_collections_abc" -> true;
      default -> false;
    };
  }

  /** Whether a module is Python's own even if the repository has one of its name. */
  static boolean isStandard(String module) {
    return isTypingModule(module) || module.equals("collections") || isBuiltins(module);
  }

  private static boolean isBuiltins(String module) {
    return module.equals("builtins") || module.equals("__builtin__");
  }

  /** What a module of this name is known to define under a name; null if nothing. */
  static @Nullable Meaning definedBy(String module, String name) {
    if (!namesIn(module).contains(name)) {
      return null;
    }
    return isBuiltins(module) ? new Meaning.Builtin(name) : new Meaning.Special(name);
  }

  static Set<String> namesIn(String module) {
    return switch (module) {
      case "builtins", "__builtin__" -> BUILTIN_CLASSES;
      case "typing", "typing_extensions" -> TYPING;
      case "collections", "collections.abc", "_collections_abc" -> ABSTRACT;
      case "mypy_extensions" -> ARGUMENTS;
      default -> Set.of();
    };
  }

  /** A name that no scope binds. */
  static Meaning unbound(String name) {
    return BUILTIN_CLASSES.contains(name) || OTHER_BUILTINS.contains(name)
        ? new Meaning.Builtin(name)
        : outside("", name);
  }

  /** A name in a module that cannot be read. One spelled like typing's is taken to be it. */
  static Meaning outside(String module, String name) {
    if (isTypingModule(module)) {
      return new Meaning.Special(name);
    }
    Meaning known = definedBy(module, name);
    if (known != null) {
      return known;
    }
    int dot = module.indexOf('.');
    boolean lookAlike =
        !name.equals("Callable")
            && LOOK_ALIKES.contains(dot < 0 ? module : module.substring(0, dot));
    if (!lookAlike && (TYPING.contains(name) || ARGUMENTS.contains(name))) {
      return new Meaning.Special(name);
    }
    return new Meaning.External(
        module.isEmpty() ? name : Folding.shorten(module, 200) + '.' + name);
  }
}
