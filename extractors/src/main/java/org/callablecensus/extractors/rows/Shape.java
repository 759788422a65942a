package org.callablecensus.extractors.rows;

/** How a callback is called. Only a callback's calls taken together can be {@code OPTIONAL}. */
public enum Shape {
  NAMED,
  KWARGS,
  ARGS_KWARGS,
  ARGS,
  OPTIONAL,
  POSITIONAL;

  /** The category that calls of this shape need. */
  public Category category() {
    return switch (this) {
      case POSITIONAL -> Category.SHORTHAND;
      case ARGS_KWARGS, ARGS -> Category.PARAMSPEC;
      case NAMED, KWARGS, OPTIONAL -> Category.COMPLEX;
    };
  }
}
