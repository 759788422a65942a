package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.storage.result.RunRecord.TableFile;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.work.Plan;
import org.callablecensus.pipeline.storage.work.Receipt;
import org.callablecensus.pipeline.storage.work.WorkArea;

/**
 * What the workers delivered. A runner's word that the job succeeded is not enough: every shard
 * must have a receipt, and the rows must add up to what was listed.
 */
record Delivery(
    Map<String, List<TableFile>> tables, Map<String, String> extractionPacks, long filesLeftOut) {

  /**
   * Moves the files that the receipts name into {@code result}, and leaves those of other tries.
   */
  static Delivery collect(WorkArea work, Plan plan, Corpus corpus, Path result) throws IOException {
    Map<String, List<TableFile>> tables = new LinkedHashMap<>();
    Map<String, String> packs = new HashMap<>();
    long leftOut = 0;
    for (int shard = 0; shard < plan.shards(); shard++) {
      Receipt receipt = receipt(work, shard);
      for (Receipt.Part part : receipt.parts()) {
        String folder = "tables/" + part.table();
        String file = "%s/part-%04d.parquet".formatted(folder, shard);
        Files.createDirectories(result.resolve(folder));
        work.take(part.file(), result.resolve(file));
        tables
            .computeIfAbsent(part.table(), table -> new ArrayList<>())
            .add(new TableFile(file, part.rows(), part.bytes()));
      }
      packs.putAll(receipt.extractionPacks());
      leftOut += receipt.filesLeftOut();
    }
    Delivery delivery = new Delivery(tables, packs, leftOut);
    delivery.expect(Table.SNAPSHOTS, corpus.listings().size());
    delivery.expect(Table.FILES, corpus.files());
    return delivery;
  }

  private static Receipt receipt(WorkArea work, int shard) {
    try {
      return Receipt.read(work, shard);
    } catch (IOException e) {
      throw incomplete("shard " + shard + " was not delivered: " + Causes.describe(e));
    }
  }

  private void expect(Table table, long expected) {
    long rows =
        tables.getOrDefault(table.label(), List.of()).stream().mapToLong(TableFile::rows).sum();
    if (rows != expected) {
      throw incomplete("%s has %s rows, not %s".formatted(table.label(), rows, expected));
    }
  }

  private static CensusException incomplete(String what) {
    return CensusException.failure(
        "the job's output is incomplete, so no result was written: " + what + ".", null);
  }
}
