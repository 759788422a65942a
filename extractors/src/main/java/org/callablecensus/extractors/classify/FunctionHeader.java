package org.callablecensus.extractors.classify;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hints that a function's header gives about a loose parameter, or about its loose result.
 *
 * @param standsInFor for a result that is, or wraps, a parameter of its function, that parameter
 * @param shown the header, where a rule may cite it
 */
public record FunctionHeader(
    Set<Trait> traits, Callback.@Nullable Key standsInFor, @Nullable Excerpt shown) {
  static final FunctionHeader SILENT = new FunctionHeader(Set.of(), null, null);

  /** One thing that a header can show. */
  public enum Trait {
    /** The callback's type variable is also the return type, as in "def mark(f: F) -> F". */
    KEEPS_TYPE,
    /** A *args that may be for the callback comes after it. */
    ARGS_FOLLOW,
    /** A **kwargs comes after that *args. */
    KWARGS_FOLLOW,
    /** Keyword-only parameters stand between the two, which a ParamSpec does not allow. */
    KEYWORDS_BETWEEN,
    /** The function is a stub: it returns no value and never uses the callback. */
    NO_BODY,
    /** The function is a stub, and its *args can hardly be for anything but the callback. */
    RUNNER_STUB,
    /** The function is a stub, and returns a loose callable for the callback. */
    DECORATOR_STUB,
    /** The result may be the function's argument itself, and no wrapper of it. */
    RETURNS_ARGUMENT
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
