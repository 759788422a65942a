package org.callablecensus.reports.counts;

/**
 * A line of a file.
 *
 * @param cell in a notebook, the cell within which the line counts, from 1; elsewhere 0
 */
public record SourceLine(String path, int cell, int line) {
  /** As people read it: {@code repo/a.py:7} or {@code repo/a.ipynb:cell 3:7}. */
  public String in(String repository) {
    return repository + "/" + path + (cell == 0 ? "" : ":cell " + cell) + ":" + line;
  }
}
