package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.storage.result.RunRecord.TableFile;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Receipt;

/**
 * What the workers delivered. A runner's word that the job succeeded is not enough: every group
 * must have a receipt, and the rows must add up to what was listed.
 */
record Delivery(Map<String, List<TableFile>> tables, long filesLeftOut, int snapshotsReused) {

  static Inventory inventory(WorkArea work) {
    try {
      return Inventory.read(work);
    } catch (IOException e) {
      throw incomplete("the sources were not listed: " + Causes.describe(e));
    }
  }

  /**
   * Moves the files that the receipts name into {@code result}, and leaves those of other tries.
   */
  static Delivery collect(WorkArea work, Inventory inventory, Path result) throws IOException {
    Map<String, List<TableFile>> tables = new LinkedHashMap<>();
    long leftOut = 0;
    int reused = 0;
    for (int group = 0; group < inventory.groups(); group++) {
      Receipt receipt = receipt(work, group);
      for (TableWriter.Part part : receipt.parts()) {
        String folder = "tables/" + part.table();
        String file = "%s/part-%04d.parquet".formatted(folder, group);
        Files.createDirectories(result.resolve(folder));
        work.take(part.file(), result.resolve(file));
        if (!sha256(result.resolve(file)).equals(part.sha256())) {
          throw incomplete(file + " did not arrive as it was written");
        }
        tables
            .computeIfAbsent(part.table(), table -> new ArrayList<>())
            .add(new TableFile(file, part.rows(), part.bytes(), part.sha256()));
      }
      leftOut += receipt.filesLeftOut();
      reused += receipt.snapshotsReused();
    }
    Delivery delivery = new Delivery(tables, leftOut, reused);
    delivery.expect(Table.SNAPSHOTS, inventory.snapshots());
    delivery.expect(Table.FILES, inventory.files());
    return delivery;
  }

  private static Receipt receipt(WorkArea work, int group) {
    try {
      return Receipt.read(work, group);
    } catch (IOException e) {
      throw incomplete("group " + group + " was not delivered: " + Causes.describe(e));
    }
  }

  private static String sha256(Path file) throws IOException {
    MessageDigest digest = Hashes.sha256();
    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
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
