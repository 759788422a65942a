package org.callablecensus.pipeline.storage.work;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.Copies;

/**
 * Shares the snapshots out among shards. A shard is classified by one worker and gives one file for
 * each table, so that a thousand small snapshots do not make nine thousand files.
 *
 * @param packs for each shard, the packs that its files are in
 */
public record Plan(List<Set<String>> packs) {
  private static final String NAME = "plan.json";

  /** Bounds what a retry has to do again. */
  private static final long MAX_SHARD_BYTES = 512L << 20;

  /** Writes the plan and the assignments. */
  public static Plan write(WorkArea work, List<Listing> listings, int jobs) throws IOException {
    Copies copies = new Copies(listings);
    List<Set<String>> packs = new ArrayList<>();
    for (List<Integer> shard : shareOut(listings, jobs)) {
      // This pack always exists, and brings even a shard with no readable file to a worker.
      Set<String> needed = new TreeSet<>(List.of(Packs.name(false, 0)));
      try (DataOutputStream out = work.create(assignments(packs.size()))) {
        out.writeInt(shard.size());
        for (int index : shard) {
          new Assignment(listings.get(index), copies.in(index)).write(out);
          for (SourceFile file : listings.get(index).files()) {
            if (file.content() instanceof Content.Stored stored) {
              needed.add(stored.pack());
            }
          }
        }
      }
      packs.add(needed);
    }
    Plan plan = new Plan(packs);
    work.writeJson(NAME, plan);
    return plan;
  }

  public static Plan read(WorkArea work) throws IOException {
    return work.readJson(NAME, Plan.class);
  }

  /** The file that holds the number of a shard's assignments, and then each of them. */
  public static String assignments(int shard) {
    return "shard-" + shard;
  }

  public int shards() {
    return packs.size();
  }

  /** Gives each snapshot, the largest first, to the shard that has the least so far. */
  private static List<List<Integer>> shareOut(List<Listing> listings, int jobs) {
    long[] sizes = listings.stream().mapToLong(listing -> listing.bytes() + 1).toArray();
    long wanted = Math.max(jobs, Arrays.stream(sizes).sum() / MAX_SHARD_BYTES);
    long[] loads = new long[(int) Math.min(sizes.length, wanted)];
    List<List<Integer>> shards =
        IntStream.range(0, loads.length).<List<Integer>>mapToObj(i -> new ArrayList<>()).toList();
    IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingLong(index -> -sizes[index]))
        .forEachOrdered(
            index -> {
              int least = 0;
              for (int shard = 1; shard < loads.length; shard++) {
                least = loads[shard] < loads[least] ? shard : least;
              }
              loads[least] += sizes[index];
              shards.get(least).add(index);
            });
    shards.forEach(shard -> shard.sort(null));
    return shards;
  }
}
