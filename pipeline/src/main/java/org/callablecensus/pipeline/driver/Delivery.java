package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.storage.result.RunRecord.TableFile;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableWriter;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Receipt;

/**
 * The receipts and totals that a job has left for the driver. A runner may report success after
 * losing rows, so every group must have a receipt, and the rows must add up to what was listed.
 */
record Delivery(Inventory inventory, List<Receipt> receipts) implements Serializable {
  static Delivery read(WorkArea work, String name) {
    try {
      return Serialization.read(work.read(name), Delivery.class);
    } catch (IOException e) {
      throw incomplete("nothing was delivered: " + Causes.describe(e));
    }
  }

  long filesLeftOut() {
    return receipts.stream().mapToLong(Receipt::filesLeftOut).sum();
  }

  int snapshotsReused() {
    return receipts.stream().mapToInt(Receipt::snapshotsReused).sum();
  }

  /**
   * Moves the files that the receipts name into {@code result}, and leaves those of other tries.
   */
  Map<String, List<TableFile>> collect(WorkArea work, Path result) throws IOException {
    Map<Integer, List<Receipt>> byGroup =
        receipts.stream().collect(Collectors.groupingBy(Receipt::group));
    Map<String, List<TableFile>> tables = new LinkedHashMap<>();
    for (int group = 0; group < inventory.groups(); group++) {
      List<Receipt> own = byGroup.getOrDefault(group, List.of());
      if (own.size() != 1) {
        throw incomplete(
            "group " + group + " was " + (own.isEmpty() ? "not delivered" : "delivered twice"));
      }
      for (TableWriter.Part part : own.get(0).parts()) {
        String folder = "tables/" + part.table();
        String file = "%s/part-%04d.parquet".formatted(folder, group);
        Files.createDirectories(result.resolve(folder));
        work.take(part.file(), result.resolve(file));
        if (!Hashes.sha256(result.resolve(file)).equals(part.sha256())) {
          throw incomplete(file + " did not arrive as it was written");
        }
        tables
            .computeIfAbsent(part.table(), table -> new ArrayList<>())
            .add(new TableFile(file, part.rows(), part.bytes(), part.sha256()));
      }
    }
    expect(tables, Table.SNAPSHOTS, inventory.snapshots());
    expect(tables, Table.FILES, inventory.files());
    return tables;
  }

  private static void expect(Map<String, List<TableFile>> tables, Table table, long expected) {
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
