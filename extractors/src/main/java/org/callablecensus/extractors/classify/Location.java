package org.callablecensus.extractors.classify;

import java.util.Comparator;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** A place as a row gives it: in a notebook, the line counts within a cell. */
record Location(String path, @Nullable Integer cell, int line, int col)
    implements Comparable<Location> {
  private static final Comparator<Location> ORDER =
      Comparator.comparing(Location::path)
          .thenComparingInt(at -> at.cell == null ? 0 : at.cell)
          .thenComparingInt(Location::line)
          .thenComparingInt(Location::col);

  static Location of(PythonModule module, Place place) {
    Cells cells = module.facts().cells();
    return new Location(
        module.path(), cells.cellOf(place.line()), cells.lineInCell(place.line()), place.col());
  }

  @Override
  public int compareTo(Location other) {
    return ORDER.compare(this, other);
  }
}
