package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.junit.jupiter.api.Test;

class SharingOutTest {
  private static StoredSeries series(int snapshots, long megabytes) {
    Extent nowhere = new Extent(UUID.randomUUID().toString(), 0, 0);
    return new StoredSeries(nowhere, snapshots, 0, 0, megabytes << 20, List.of());
  }

  @Test
  void aLargeRepositoryIsSplitAmongWorkersAndSmallOnesAreJoined() {
    List<StoredSeries> all = new ArrayList<>(List.of(series(40, 900)));
    IntStream.range(0, 900).forEach(i -> all.add(series(3, 1)));

    List<RepositoryGroup> groups = Plan.shareOut(all, 2);
    assertThat(groups).hasSize(2);
    assertThat(groups.get(0).series()).contains(all.get(0)).hasSizeLessThan(5);
    assertThat(SnapshotBatch.of(groups.get(0), 2)).hasSizeBetween(16, 20);
    assertThat(SnapshotBatch.of(groups.get(1), 2)).hasSizeBetween(15, 17);
  }

  @Test
  void eachSnapshotIsInOneBatch() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<StoredSeries> all =
          Stream.generate(() -> series(1 + random.nextInt(50), 1L << random.nextInt(12)))
              .limit(1 + random.nextInt(30))
              .toList();
      int parallelism = 1 + random.nextInt(9);
      Map<StoredSeries, List<Integer>> given = new HashMap<>();
      for (RepositoryGroup group : Plan.shareOut(all, parallelism)) {
        for (SnapshotBatch batch : SnapshotBatch.of(group, parallelism)) {
          for (SnapshotBatch.Range range : batch.ranges()) {
            List<Integer> own = given.computeIfAbsent(range.series(), key -> new ArrayList<>());
            IntStream.range(range.from(), range.to()).forEach(own::add);
          }
        }
      }
      for (StoredSeries series : all) {
        assertThat(given.get(series).stream().sorted())
            .isEqualTo(IntStream.range(0, series.snapshots()).boxed().toList());
      }
    }
  }

  @Test
  void onlyASnapshotThatWouldHoldUpTheJobGetsSeveralThreads() {
    List<StoredSeries> all = List.of(series(1, 100), series(1, 1));
    SnapshotBatch batch = SnapshotBatch.of(Plan.shareOut(all, 4).get(0), 4).get(0);

    assertThat(batch.threadsFor(listing(100), 4)).isEqualTo(4);
    assertThat(batch.threadsFor(listing(1), 4)).isEqualTo(1);
  }

  private static Listing listing(long megabytes) {
    Content content = new Content.Stored("blob", megabytes << 20, "pack", 0);
    Snapshot snapshot = new Snapshot("app", LocalDate.EPOCH, null, null, null, null);
    return new Listing(snapshot, List.of(new SourceFile("a.py", content)));
  }
}
