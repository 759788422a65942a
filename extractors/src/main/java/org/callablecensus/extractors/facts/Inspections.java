package org.callablecensus.extractors.facts;

import java.util.Set;

/**
 * The attributes, builtins and functions that look at a callable without calling it, such as {@code
 * __name__} and {@code inspect.signature}.
 */
public final class Inspections {
  private static final Set<String> FUNCTION_ATTRIBUTES =
      Naming.words(
          """
          __annotate__ __annotations__ __builtins__ __closure__ __code__ __defaults__ __dict__ __doc__
          __func__ __globals__ __kwdefaults__ __module__ __name__ __objclass__ __qualname__ __self__
          __signature__ __text_signature__ __type_params__ __wrapped__
          func_closure func_code func_defaults func_dict func_doc func_globals func_name
          im_class im_func im_self
          """);

  private static final Set<String> WAYS_TO_CALL =
      Naming.words("__closure__ __func__ __wrapped__ func_closure im_func");

  private static final Set<String> BUILTINS =
      Naming.words(
          """
          ascii bool callable delattr dir format getattr hasattr hash id isinstance issubclass len
          print repr setattr str type vars
          """);

  private static final Set<String> MODULES = Naming.words("dis inspect logging warnings");

  private static final Set<String> FUNCTIONS =
      Naming.words(
          "get_annotations get_overloads get_type_hints iscoroutinefunction update_wrapper wraps");

  /**
   * The methods of loggers and of inspect.Signature, and the methods of containers that only
   * compare.
   */
  private static final Set<String> METHODS =
      Naming.words(
          "count critical debug discard error exception from_callable index info log remove warn warning");

  private static final Set<String> SIGNATURE_READERS =
      Naming.words("inspect.getargspec inspect.getfullargspec inspect.signature");

  private Inspections() {}

  /**
   * Whether a function outside the repository, by its dotted name, lists its argument's parameters.
   */
  public static boolean readsSignature(String dotted) {
    return SIGNATURE_READERS.contains(dotted);
  }

  /** Whether functions or methods have an attribute, though Callable does not promise it. */
  public static boolean isFunctionAttribute(String name) {
    return FUNCTION_ATTRIBUTES.contains(name);
  }

  /** Whether an attribute gives the function behind a callable, or the parts to build a copy. */
  public static boolean isWayToCall(String name) {
    return WAYS_TO_CALL.contains(name);
  }

  /** Whether a builtin only looks at its arguments, as an exception does. */
  public static boolean byBuiltin(String name) {
    return BUILTINS.contains(name) || name.endsWith("Error") || name.equals("Exception");
  }

  /**
   * Whether a function outside the repository, given by its dotted name, only looks at its
   * arguments.
   */
  public static boolean byFunction(String dotted) {
    return MODULES.contains(dotted.substring(0, Math.max(0, dotted.indexOf('.'))))
        || FUNCTIONS.contains(dotted.substring(dotted.lastIndexOf('.') + 1));
  }

  /** Whether a method that the repository does not define only looks at its arguments. */
  public static boolean byMethod(String name) {
    return METHODS.contains(name);
  }
}
