package org.callablecensus.extractors.tree;

/**
 * A comment that tells a type checker to ignore errors, such as {@code # type: ignore[misc]}.
 *
 * @param line a line that it applies to, which is not always the line that it stands on
 * @param text the comment without its "#" and without any remark after it
 */
public record IgnoreComment(int line, Dialect dialect, String text) {
  /** The spellings of such comments, which differ in the lines on which they are honoured. */
  public enum Dialect {
    /** The standard "type: ignore", which mypy and all other checkers read. */
    STANDARD,
    PYRIGHT,
    TY,
    /** The comments of Pyre and of its successor, pyrefly. */
    PYRE
  }

  /** Whether it hides an error about the code from one line to another. */
  public boolean hides(int from, int to) {
    return switch (dialect) {
      case STANDARD, PYRIGHT -> from <= line && line <= to;
      case TY -> line == from || line == to;
      case PYRE -> line == from;
    };
  }
}
