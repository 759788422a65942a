package org.callablecensus.extractors.classify;

import org.jspecify.annotations.Nullable;

/**
 * What the header of a function shows about a loose parameter, or about its loose result.
 *
 * @param keepsType the callback's type variable is also the return type
 * @param argsFollow a *args comes after the callback
 * @param kwargsFollow a **kwargs comes after that
 * @param isDecoratorStub the function has no body, and returns a loose callable for the callback
 * @param standsInFor for a result that is, or wraps, a parameter of its function, that parameter
 * @param shown the header, where a rule may cite it
 */
public record FunctionHeader(
    boolean keepsType,
    boolean argsFollow,
    boolean kwargsFollow,
    boolean isDecoratorStub,
    Callback.@Nullable Key standsInFor,
    @Nullable Excerpt shown) {
  static final FunctionHeader SILENT = new FunctionHeader(false, false, false, false, null, null);
}
