package org.callablecensus.extractors.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the protocols table. There is one for each class that lists Protocol as a base and
 * defines __call__.
 */
public record ProtocolRow(
    String path,
    int line,
    int col,
    String name,
    List<Feature> features,
    Category category,
    boolean isAsync,
    @Nullable String arrow,
    int calls,
    @Nullable Boolean usesNames,
    @Nullable Boolean usesDefaults,
    @Nullable Integer cell,
    boolean isRepeat,
    boolean isAttribute)
    implements Row {

  /** A row with only the columns of format 1. */
  public ProtocolRow(
      String path,
      int line,
      int col,
      String name,
      List<Feature> features,
      Category category,
      boolean isAsync,
      @Nullable String arrow,
      int calls,
      @Nullable Boolean usesNames,
      @Nullable Boolean usesDefaults) {
    this(
        path,
        line,
        col,
        name,
        features,
        category,
        isAsync,
        arrow,
        calls,
        usesNames,
        usesDefaults,
        null,
        false,
        false);
  }
}
