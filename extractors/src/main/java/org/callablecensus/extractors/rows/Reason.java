package org.callablecensus.extractors.rows;

import java.util.Set;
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

  /** The first reason that applies to a signature with some features. */
  public static Reason of(Set<Feature> features) {
    return features.stream().map(Reason::of).reduce(Reason::and).orElse(POSITIONAL);
  }

  private static Reason of(Feature feature) {
    return switch (feature) {
      case OVERLOADED -> OVERLOADS;
      case MEMBERS -> MEMBERS;
      case NAMED, KEYWORD_ONLY, VAR_KEYWORD -> KEYWORDS;
      case OPTIONAL -> DEFAULTS;
      case OPEN_TAIL -> OPEN_TAIL;
      case PARAMSPEC -> PARAMSPEC;
      case VARIADIC, VAR_POSITIONAL -> VARIADIC;
      case ELLIPSIS -> UNCONSTRAINED;
    };
  }

  /** The category that a callback with this reason needs. */
  public Category category() {
    return switch (this) {
      case OVERLOADS, MEMBERS, KEYWORDS, DEFAULTS, OPEN_TAIL, WRAPPER_KEYWORDS -> Category.COMPLEX;
      case PARAMSPEC, VARIADIC -> Category.PARAMSPEC;
      case POSITIONAL, DYNAMIC, UNCONSTRAINED -> Category.SHORTHAND;
    };
  }

  /** Returns whichever of two reasons needs more syntax. The other one may be null. */
  public Reason and(@Nullable Reason other) {
    return other != null && other.compareTo(this) < 0 ? other : this;
  }
}
