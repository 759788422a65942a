package org.callablecensus.extractors.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Memoizes questions that may depend on each other, such as names that are imported in a circle.
 * Cycles are found by Tarjan's algorithm. While a cycle is open, each member sees only a stand-in
 * for the others, and when it closes one rule settles them all. No answer therefore depends on the
 * order of the questions, or on the thread.
 */
public final class CycleGuard<T> {
  /** The memory of one question. */
  public static final class Cell<T> {
    private final Supplier<String> sortKey;
    private @Nullable T answer;

    /** The cell's index among the open cells; -1 while it is not open. */
    private int position = -1;

    /** For a guard whose rule does not look at the order of a cycle. */
    public Cell() {
      this(() -> "");
    }

    Cell(Supplier<String> sortKey) {
      this.sortKey = sortKey;
    }

    /** Null until its answer is final. */
    @Nullable T settled() {
      return isOpen() ? null : answer;
    }

    boolean isOpen() {
      return position >= 0;
    }
  }

  /** A longer chain could overflow the stack. */
  private static final int MAX_DEPTH = 200_000;

  private static final int NO_CYCLE = Integer.MAX_VALUE;

  private final T standIn;
  private final UnaryOperator<List<T>> rule;
  private final List<Cell<T>> open = new ArrayList<>();

  /** The first of the open cells that the running question has come back to. */
  private int earliest = NO_CYCLE;

  /**
   * The rule turns what a cycle's members found, in the order of their keys, into their answers.
   */
  CycleGuard(T standIn, UnaryOperator<List<T>> rule) {
    this.standIn = standIn;
    this.rule = rule;
  }

  /** A guard that gives all members of a cycle one answer. */
  public static <T> CycleGuard<T> giving(T fallback) {
    return new CycleGuard<>(fallback, cycle -> Collections.nCopies(cycle.size(), fallback));
  }

  /** A guard that gives all members of a cycle the sum of what they found, in any order. */
  public static <T> CycleGuard<T> pooling(T nothing, BinaryOperator<T> sum) {
    return new CycleGuard<>(
        nothing, cycle -> Collections.nCopies(cycle.size(), cycle.stream().reduce(nothing, sum)));
  }

  /** What a cell remembers, or else the answer to its question. */
  public T get(Cell<T> cell, Supplier<T> question) {
    if (cell.isOpen()) {
      earliest = Math.min(earliest, cell.position);
      return standIn;
    } else if (cell.answer != null) {
      return cell.answer;
    } else if (open.size() == MAX_DEPTH) {
      return standIn;
    }
    int earliestBefore = earliest;
    cell.position = open.size();
    open.add(cell);
    earliest = NO_CYCLE;
    cell.answer = question.get();
    if (earliest < cell.position) {
      earliest = Math.min(earliest, earliestBefore);
      return standIn;
    } else if (earliest == NO_CYCLE) {
      open.remove(cell.position).position = -1;
    } else {
      settle(open.subList(cell.position, open.size()));
    }
    earliest = earliestBefore;
    return cell.answer;
  }

  private void settle(List<Cell<T>> cycle) {
    cycle.sort(Comparator.comparing(member -> member.sortKey.get()));
    List<T> answers =
        rule.apply(cycle.stream().map(member -> requireNonNull(member.answer)).toList());
    for (int i = 0; i < cycle.size(); i++) {
      cycle.get(i).answer = answers.get(i);
      cycle.get(i).position = -1;
    }
    cycle.clear();
  }
}
