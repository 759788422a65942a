package org.callablecensus.extractors.rows;

import org.jspecify.annotations.Nullable;

/** The ways to write the parameters of a {@code Callable}. */
public enum Form {
  POSITIONAL,
  ELLIPSIS,
  BARE,
  PARAMSPEC,
  CONCATENATE,
  VARIADIC,
  OPEN_TAIL,
  EXTENDED,
  INVALID;

  /** The category of this form; an invalid form has none. */
  public @Nullable Category category() {
    return switch (this) {
      case POSITIONAL, ELLIPSIS, BARE -> Category.SHORTHAND;
      case PARAMSPEC, CONCATENATE, VARIADIC -> Category.PARAMSPEC;
      case OPEN_TAIL, EXTENDED -> Category.COMPLEX;
      case INVALID -> null;
    };
  }

  /** Whether the form says nothing usable about the parameters. */
  public boolean isLoose() {
    return this == ELLIPSIS || this == BARE || this == INVALID;
  }
}
