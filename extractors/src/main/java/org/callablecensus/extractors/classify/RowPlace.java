package org.callablecensus.extractors.classify;

import java.util.Comparator;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** A place as a row gives it: in a notebook, the line counts within a cell. */
public record RowPlace(String path, @Nullable Integer cell, int line, int col)
    implements Comparable<RowPlace> {
  private static final Comparator<RowPlace> ORDER =
      Comparator.comparing(RowPlace::path)
          .thenComparingInt(at -> at.cell == null ? 0 : at.cell)
          .thenComparingInt(RowPlace::line)
          .thenComparingInt(RowPlace::col);

  public static RowPlace of(PythonModule module, Place place) {
    Cells cells = module.facts().cells();
    return new RowPlace(
        module.path(), cells.cellOf(place.line()), cells.lineInCell(place.line()), place.col());
  }

  @Override
  public int compareTo(RowPlace other) {
    return ORDER.compare(this, other);
  }
}
