package org.callablecensus.extractors.infer;

import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.callablecensus.extractors.lists.Seq;
import org.callablecensus.extractors.names.ModuleTable;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/**
 * Remembers answers that may depend on one another. All members of a cycle, found as Tarjan finds
 * them, get the fallback, whichever of them is asked first. So no answer depends on the order of
 * the questions, or on the thread.
 */
final class Memo<T> {
  /** The memory of one question. */
  static final class Cell<T> {
    private @Nullable T answer;

    /** Its index among the open cells; -1 while it is not there. */
    private int position = -1;
  }

  /** A longer chain could overflow the stack. */
  private static final int MAX_DEPTH = 100_000;

  private static final int NO_CYCLE = Integer.MAX_VALUE;

  private final T fallback;
  private final ModuleTable<Object, Cell<T>> cells = new ModuleTable<>();
  private final Seq<Cell<T>> open = new Seq<>();

  /** The first of the open cells that the running question has come back to. */
  private int earliest = NO_CYCLE;

  Memo(T fallback) {
    this.fallback = fallback;
  }

  /** The answer for a part of a module's facts, which is known by its identity. */
  T about(PythonModule module, Object subject, Supplier<T> question) {
    IdentityHashMap<Object, Cell<T>> known = cells.of(module);
    Cell<T> cell = known.get(subject);
    if (cell == null) {
      cell = new Cell<>();
      known.put(subject, cell);
    }
    return get(cell, question);
  }

  T get(Cell<T> cell, Supplier<T> question) {
    if (cell.answer != null) {
      return cell.answer;
    } else if (cell.position >= 0) {
      earliest = Math.min(earliest, cell.position);
      return fallback;
    } else if (open.size() == MAX_DEPTH) {
      return fallback;
    }
    int position = open.size();
    int earliestBefore = earliest;
    cell.position = position;
    open.add(cell);
    earliest = NO_CYCLE;
    T answer = question.get();
    if (earliest < position) {
      earliest = Math.min(earliest, earliestBefore);
      return fallback;
    }
    answer = earliest == NO_CYCLE ? answer : fallback;
    while (open.size() > position) {
      open.takeLast().answer = answer;
    }
    earliest = earliestBefore;
    return answer;
  }
}
