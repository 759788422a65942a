package org.callablecensus.reports;

import java.util.EnumSet;
import java.util.Set;
import org.callablecensus.reports.counts.FileFlag;

/** Which kinds of file a report counts, besides the ordinary ones. */
public record FileSelection(
    boolean vendored, boolean generated, boolean duplicates, boolean tests) {

  /**
   * Code that a project's own people wrote, once: tests count, copies and generated code do not.
   */
  public static final FileSelection DEFAULT = new FileSelection(false, false, false, true);

  Set<FileFlag> included() {
    Set<FileFlag> kinds = EnumSet.allOf(FileFlag.class);
    kinds.removeIf(
        kind ->
            !switch (kind) {
              case VENDORED -> vendored;
              case GENERATED -> generated;
              case DUPLICATE -> duplicates;
              case TEST -> tests;
            });
    return kinds;
  }
}
