package org.callablecensus.pipeline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.beam.CensusPipeline;
import org.callablecensus.pipeline.beam.Engine;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.storage.result.RunRecord.TableFile;
import org.callablecensus.pipeline.storage.work.Plan;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the rows when a runner does work twice, or not at all. */
class DeliveryTest {
  private static final Engine CHECKING =
      new Engine(
          "direct", null, 2, List.of("--enforceImmutability=true", "--enforceEncodability=true"));

  @TempDir Path temp;
  private WorkArea work;
  private Corpus corpus;
  private Plan plan;

  @BeforeEach
  void runTwoShards() throws IOException {
    work = new WorkArea(temp.resolve("work").toString());
    Stager stager = new Stager(work, blob -> null, 1 << 20, 2);
    List<Listing> listings = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      byte[] source = Fixtures.module(name).getBytes(UTF_8);
      listings.add(
          new Listing(
              new Snapshot(name, LocalDate.EPOCH, null, null, null, null),
              List.of(
                  new SourceFile(
                      "m.py", stager.add(FileKind.SOURCE, null, source.length, () -> source)))));
    }
    stager.finish();
    corpus = new Corpus(listings, List.of(), List.of());
    plan = Plan.write(work, listings, 2);
    new CensusPipeline(CHECKING, work).run();
  }

  private Delivery collect() throws IOException {
    return Delivery.collect(work, plan, corpus, temp.resolve("result"));
  }

  @Test
  void workDoneTwiceCountsOnce() throws IOException {
    new CensusPipeline(CHECKING, work).run();

    assertThat(collect().tables().get("callables")).map(TableFile::rows).containsExactly(1L, 1L);
    assertThat(Folders.list(temp.resolve("result/tables/callables"))).hasSize(2);
  }

  @Test
  void aShardThatWasLostFailsTheRun() throws IOException {
    Files.delete(temp.resolve("work/receipt-1.json"));

    assertThatThrownBy(this::collect).hasMessageContaining("shard 1 was not delivered");
  }

  @Test
  void rowsThatDoNotAddUpFailTheRun() {
    corpus = new Corpus(corpus.listings().subList(0, 1), List.of(), List.of());

    assertThatThrownBy(this::collect).hasMessageContaining("snapshots has 2 rows, not 1");
  }
}
