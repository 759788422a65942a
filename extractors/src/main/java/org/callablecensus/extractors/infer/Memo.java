package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.callablecensus.extractors.facts.Value;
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
  private final ModuleTable<IdentityHashMap<Object, Cell<T>>> cells = ModuleTable.ofParts();

  @SuppressWarnings("unchecked") // The array is empty.
  private final ModuleTable<@Nullable Cell<T>[]> calls =
      new ModuleTable<>(module -> (Cell<T>[]) new Cell<?>[module.facts().calls().size()]);

  private final List<Cell<T>> open = new ArrayList<>();

  /** The first of the open cells that the running question has come back to. */
  private int earliest = NO_CYCLE;

  Memo(T fallback) {
    this.fallback = fallback;
  }

  /** The answer for a part of a module's facts, which is known by its identity. */
  <S> T about(PythonModule module, S subject, BiFunction<PythonModule, S, T> question) {
    IdentityHashMap<Object, Cell<T>> known = cells.of(module);
    Cell<T> cell = known.get(subject);
    if (cell == null) {
      cell = new Cell<>();
      known.put(subject, cell);
    }
    return get(cell, module, subject, question);
  }

  /** As {@link #about}, for one of the values that something is given. */
  T aboutWay(PythonModule module, Value way, BiFunction<PythonModule, Value, T> question) {
    // A call and the ways of a choice are remembered anyway, and a plain value leads nowhere.
    return way instanceof Value.Result || way instanceof Value.OneOf || way instanceof Value.Plain
        ? question.apply(module, way)
        : about(module, way, question);
  }

  /** The answer for a call of a module, however it is referred to. */
  T aboutCall(
      PythonModule module,
      Value.Result result,
      BiFunction<PythonModule, Value.Result, T> question) {
    @Nullable Cell<T>[] known = calls.of(module);
    Cell<T> cell = known[result.call()];
    if (cell == null) {
      cell = new Cell<>();
      known[result.call()] = cell;
    }
    return get(cell, module, result, question);
  }

  /** The question gets its arguments from here, because a lambda that captures is slow to make. */
  <A, B> T get(Cell<T> cell, A first, B second, BiFunction<A, B, T> question) {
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
    T answer = question.apply(first, second);
    if (earliest < position) {
      earliest = Math.min(earliest, earliestBefore);
      return fallback;
    }
    answer = earliest == NO_CYCLE ? answer : fallback;
    while (open.size() > position) {
      open.remove(open.size() - 1).answer = answer;
    }
    earliest = earliestBefore;
    return answer;
  }
}
