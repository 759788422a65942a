package org.callablecensus.extractors.tree;

import org.jspecify.annotations.Nullable;

/** An argument of a call or class, after no, one or two stars. */
public record Argument(int start, int stars, @Nullable String keyword, Expr value) {
  public static Argument positional(Expr value) {
    return new Argument(value.start(), 0, null, value);
  }
}
