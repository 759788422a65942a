package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/** Why a callback needs as much syntax as it does, from the most to the least. */
public enum Reason {
  OVERLOADS,
  MEMBERS,
  KEYWORDS,
  DEFAULTS,
  OPEN_TAIL,
  WRAPPER_KEYWORDS,
  PARAMSPEC,
  VARIADIC,
  POSITIONAL,
  DYNAMIC,
  UNCONSTRAINED;

  /** The category that a callback with this reason needs. */
  public Category category() {
    return switch (this) {
      case OVERLOADS, MEMBERS, KEYWORDS, DEFAULTS, OPEN_TAIL, WRAPPER_KEYWORDS -> Category.COMPLEX;
      case PARAMSPEC, VARIADIC -> Category.PARAMSPEC;
      case POSITIONAL, DYNAMIC, UNCONSTRAINED -> Category.SHORTHAND;
    };
  }

  /** Of this and another, if there is one, the reason that needs more. */
  public Reason and(@Nullable Reason other) {
    return other != null && other.compareTo(this) < 0 ? other : this;
  }
}
