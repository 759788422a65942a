package org.callablecensus.pipeline.beam;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.KV;
import org.callablecensus.pipeline.storage.tables.ShardWriter;
import org.callablecensus.pipeline.storage.work.Assignment;
import org.callablecensus.pipeline.storage.work.Plan;
import org.callablecensus.pipeline.storage.work.Receipt;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.HelperThreads;
import org.jspecify.annotations.Nullable;

/** Writes the tables of one shard's snapshots, and then its receipt. */
final class Classify extends DoFn<KV<Integer, Iterable<KV<String, String>>>, Void> {
  private static final long serialVersionUID = 1L;

  private final WorkArea work;
  private final @Nullable Integer threads;

  /** With no number of threads, a worker uses all its cores. */
  Classify(WorkArea work, @Nullable Integer threads) {
    this.work = work;
    this.threads = threads;
  }

  @ProcessElement
  public void process(@Element KV<Integer, Iterable<KV<String, String>>> shardAndPacks)
      throws IOException {
    int shard = shardAndPacks.getKey();
    Map<String, String> packs = new TreeMap<>();
    shardAndPacks.getValue().forEach(pack -> packs.put(pack.getKey(), pack.getValue()));
    int cores = threads != null ? threads : Runtime.getRuntime().availableProcessors();
    try (HelperThreads crew = new HelperThreads(cores);
        DataInputStream assignments = work.open(Plan.assignments(shard))) {
      ShardWriter tables = new ShardWriter(work);
      long leftOut = 0;
      for (int left = assignments.readInt(); left > 0; left--) {
        leftOut += new SnapshotJob(Assignment.read(assignments), tables).run(work, packs, crew);
      }
      new Receipt(tables.finish(), packs, leftOut).write(work, shard);
    }
  }
}
