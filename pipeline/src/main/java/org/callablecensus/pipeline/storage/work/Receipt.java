package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * What one complete attempt at a shard wrote. Attempts write their tables under names of their own
 * and the receipt last, so a retry replaces an earlier attempt and never adds to it.
 *
 * @param extractionPacks the pack of extractions that each of the plan's packs became
 * @param filesLeftOut how many of its files have another status than ok
 */
public record Receipt(List<Part> parts, Map<String, String> extractionPacks, long filesLeftOut) {
  /** A Parquet file, with the number of rows that were produced for it. */
  public record Part(String table, String file, long rows, long bytes) {}

  public static Receipt read(WorkArea work, int shard) throws IOException {
    return work.readJson(name(shard), Receipt.class);
  }

  public void write(WorkArea work, int shard) throws IOException {
    work.writeJson(name(shard), this);
  }

  private static String name(int shard) {
    return "receipt-" + shard + ".json";
  }
}
