package org.callablecensus.extractors.tree;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a def or lambda.
 *
 * @param target its name, or the tuple that Python 2 unpacks it into
 */
public record Param(
    Kind kind, Expr target, @Nullable Expr annotation, @Nullable Expr defaultValue) {
  /** How an argument reaches a parameter. */
  public enum Kind {
    POSITIONAL_ONLY,
    STANDARD,
    VAR_POSITIONAL,
    KEYWORD_ONLY,
    VAR_KEYWORD;

    public boolean isPositional() {
      return this == POSITIONAL_ONLY || this == STANDARD;
    }

    public boolean isStarred() {
      return this == VAR_POSITIONAL || this == VAR_KEYWORD;
    }
  }

  public Param annotated(Expr type) {
    return new Param(kind, target, type, defaultValue);
  }
}
