package org.callablecensus.reports.counts;

import org.jspecify.annotations.Nullable;

/**
 * A line of a file.
 *
 * @param cell in a notebook, the cell within which the line counts, from 1; elsewhere 0
 */
public record SourceLine(String path, int cell, int line) {
  /**
   * The line as people cite it: {@code repo/a.py:7}, {@code repo/a.ipynb:cell 3:7}, or {@code attrs
   * 23.1.0, attr/_make.py:120} in a package, whose lines have no link.
   */
  public String in(String repository, @Nullable String packageVersion) {
    String source = repository + (packageVersion == null ? "/" : " " + packageVersion + ", ");
    return source + path + (cell == 0 ? "" : ":cell " + cell) + ":" + line;
  }
}
