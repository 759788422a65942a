package org.callablecensus.extractors.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells in which cell of a notebook a line of its joined source lies. Immutable. */
public final class Cells {
  /** A plain file has no cells, and its lines are its own. */
  public static final Cells NONE = new Cells(new int[0], new int[0]);

  private final int[] firstLines;
  private final int[] numbers;

  /**
   * The cells that have code, in order.
   *
   * @param firstLines where each starts in the joined source, from 1
   * @param numbers the number of each in the notebook, from 1 and counting all cells
   */
  public Cells(int[] firstLines, int[] numbers) {
    this.firstLines = firstLines.clone();
    this.numbers = numbers.clone();
  }

  public int size() {
    return numbers.length;
  }

  public int firstLine(int index) {
    return firstLines[index];
  }

  public int number(int index) {
    return numbers[index];
  }

  /** The number of the cell that holds a joined line; null in a plain file. */
  public @Nullable Integer cellOf(int line) {
    return numbers.length == 0 ? null : numbers[indexOf(line)];
  }

  /** A joined line as a line of its cell; in a plain file, the line itself. */
  public int lineInCell(int line) {
    return numbers.length == 0 ? line : Math.max(1, line - firstLines[indexOf(line)] + 1);
  }

  /** Names a line for a message, as in "line 3" or "cell 2, line 1". */
  public String describe(int line) {
    return (numbers.length == 0 ? "" : "cell " + cellOf(line) + ", ") + "line " + lineInCell(line);
  }

  private int indexOf(int line) {
    int found = Arrays.binarySearch(firstLines, line);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
