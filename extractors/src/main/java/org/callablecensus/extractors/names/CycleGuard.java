package org.callablecensus.extractors.names;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Memoizes lookups that may depend on one another in cycles. An answer that met a cycle depends on
 * where the cycle was entered, so it is reused only for the same question asked afresh. That keeps
 * every answer independent of the order in which files are classified.
 */
final class CycleGuard {
  /** The memory of one lookup. */
  static final class Cell {
    private @Nullable Meaning settled;
    private @Nullable Meaning whenAskedAfresh;
    private Meaning tentative = Meaning.None.ABSENT;

    /** The question that the tentative answer belongs to. */
    private long question;
  }

  /** A longer chain of names could overflow the stack. */
  private static final int MAX_DEPTH = 200_000;

  private long question;
  private long cyclesMet;
  private int depth;

  /** The lookup gets its arguments from here, because a lambda that captures is slow to make. */
  <A, B> Meaning get(Cell cell, A owner, B part, BiFunction<A, B, Meaning> lookup) {
    if (cell.settled != null) {
      return cell.settled;
    } else if (depth == 0) {
      if (cell.whenAskedAfresh != null) {
        return cell.whenAskedAfresh;
      }
      question++;
    } else if (depth == MAX_DEPTH || cell.question == question) {
      cyclesMet++;
      return depth == MAX_DEPTH ? Meaning.None.UNKNOWN : cell.tentative;
    }
    cell.question = question;
    cell.tentative = Meaning.None.ABSENT;
    long cyclesBefore = cyclesMet;
    depth++;
    try {
      cell.tentative = lookup.apply(owner, part);
    } finally {
      depth--;
    }
    if (cyclesMet == cyclesBefore) {
      cell.settled = cell.tentative;
    } else if (depth == 0) {
      cell.whenAskedAfresh = cell.tentative;
    }
    return cell.tentative;
  }
}
