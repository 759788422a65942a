package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** A place as a row gives it: in a notebook, the line counts within a cell. */
record RowPlace(String path, @Nullable Integer cell, int line, int col)
    implements Comparable<RowPlace> {
  static RowPlace of(PythonModule module, Place place) {
    Cells cells = module.facts().cells();
    return new RowPlace(
        module.path(), cells.cellOf(place.line()), cells.lineInCell(place.line()), place.col());
  }

  @Override
  public int compareTo(RowPlace other) {
    int order = path.equals(other.path) ? 0 : path.compareTo(other.path);
    order = order != 0 ? order : Integer.compare(cellOrZero(), other.cellOrZero());
    order = order != 0 ? order : Integer.compare(line, other.line);
    return order != 0 ? order : Integer.compare(col, other.col);
  }

  private int cellOrZero() {
    return cell == null ? 0 : cell;
  }
}
