package org.callablecensus.reports;

/** Which kinds of file a report counts, besides the ordinary ones. */
public record FileSelection(
    boolean vendored, boolean generated, boolean duplicates, boolean tests) {

  /**
   * Code that a project's own people wrote, once: tests count, copies and generated code do not.
   */
  public static final FileSelection DEFAULT = new FileSelection(false, false, false, true);
}
