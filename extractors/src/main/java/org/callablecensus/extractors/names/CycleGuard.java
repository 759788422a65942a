package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Memoizes lookups that may depend on one another in cycles. An answer that met a cycle depends on
 * where the cycle was entered, so it is reused only for the same question asked afresh. That keeps
 * every answer independent of the order in which files are classified.
 *
 * <p>Mutual star imports would then take quadratic time. But modules that all import from one
 * another see the same names, so such a group, found as Tarjan finds components, shares one answer
 * unless it had several to choose from.
 */
final class CycleGuard {
  /** The memory of one lookup. */
  static final class Cell {
    /** Its answer is only ever a choice among the answers that it asks for. */
    private final boolean passesOn;

    private @Nullable Meaning settled;
    private @Nullable Meaning whenAskedAfresh;
    private Meaning tentative = Meaning.None.ABSENT;
    private long question;

    /** Its index among the unsettled cells of that question. */
    private int position;

    Cell(boolean passesOn) {
      this.passesOn = passesOn;
    }
  }

  /** A longer chain of names could overflow the stack. */
  private static final int MAX_DEPTH = 200_000;

  private static final int NO_CYCLE = Integer.MAX_VALUE;

  private final List<Cell> unsettled = new ArrayList<>();
  private long question;
  private long choices;
  private int depth;

  /** The first of the unsettled cells that the running lookup has come back to. */
  private int earliest = NO_CYCLE;

  /** Notes that a lookup chose between two different answers. */
  void noteChoice() {
    choices++;
  }

  Meaning get(Cell cell, Supplier<Meaning> lookup) {
    if (cell.settled != null) {
      return cell.settled;
    } else if (depth == 0) {
      if (cell.whenAskedAfresh != null) {
        return cell.whenAskedAfresh;
      }
      question++;
      unsettled.clear();
    } else if (depth == MAX_DEPTH) {
      return Meaning.None.UNKNOWN;
    } else if (cell.question == question) {
      earliest = Math.min(earliest, cell.position);
      return cell.tentative;
    }
    return compute(cell, lookup);
  }

  private Meaning compute(Cell cell, Supplier<Meaning> lookup) {
    cell.question = question;
    cell.tentative = Meaning.None.ABSENT;
    cell.position = unsettled.size();
    unsettled.add(cell);
    int earliestBefore = earliest;
    long choicesBefore = choices;
    earliest = NO_CYCLE;
    depth++;
    try {
      cell.tentative = lookup.get();
    } finally {
      depth--;
    }
    if (earliest == NO_CYCLE) {
      unsettled.remove(cell.position).settled = cell.tentative;
    } else if (earliest == cell.position) {
      closeCycle(cell, choices == choicesBefore);
    }
    if (depth == 0) {
      cell.whenAskedAfresh = cell.tentative;
    }
    earliest = Math.min(earliest, earliestBefore);
    return cell.tentative;
  }

  private void closeCycle(Cell first, boolean unanimous) {
    List<Cell> cycle = unsettled.subList(first.position, unsettled.size());
    if (unanimous && cycle.stream().allMatch(member -> member.passesOn)) {
      cycle.forEach(member -> member.settled = first.tentative);
      cycle.clear();
      earliest = NO_CYCLE;
    } else {
      // Whatever uses these answers is as provisional as they are.
      cycle.forEach(member -> member.position = -1);
      earliest = -1;
    }
  }
}
