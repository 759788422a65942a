package org.callablecensus.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.storage.result.RunRecord.TableFile;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.worker.Receipt;
import org.callablecensus.pipeline.worker.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the rows when a runner does work twice, or not at all, or damages it. */
class DeliveryTest {
  @TempDir Path temp;
  private WorkArea work;
  private Delivery delivery;

  @BeforeEach
  void runTwoGroups() throws IOException {
    work = WorkArea.inside(temp.toString());
    delivery = run();
  }

  private Delivery run() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      sources.add(Fixtures.write(temp.resolve(name), "m.py", Fixtures.module(name)).toString());
    }
    Settings settings =
        new Settings(work, new ReaderSettings(temp.toString(), null), null, 1000, 2, 2);
    return Job.prepare(new Engine(Engine.LOCAL, null, 2, List.of()), settings)
        .run(Sources.resolve(sources, null, null), () -> {}, warning -> {});
  }

  private void assertIncomplete(List<Receipt> receipts, String what) {
    Delivery changed = new Delivery(delivery.inventory(), receipts);
    assertThatThrownBy(() -> changed.collect(work, temp.resolve("result")))
        .hasMessageContaining(what);
  }

  private Receipt receipt(int group) {
    return delivery.receipts().stream().filter(one -> one.group() == group).findAny().orElseThrow();
  }

  @Test
  void workDoneTwiceCountsOnce() throws IOException {
    run();

    assertThat(delivery.collect(work, temp.resolve("result")).get("callables"))
        .map(TableFile::rows)
        .containsExactly(1L, 1L);
    assertThat(Folders.list(temp.resolve("result/tables/callables"))).hasSize(2);
  }

  @Test
  void aGroupThatWasLostOrDoubledFailsTheRun() {
    assertIncomplete(List.of(receipt(0), receipt(0), receipt(1)), "group 0 was delivered twice");
    assertIncomplete(List.of(receipt(0)), "group 1 was not delivered");
    assertThatThrownBy(() -> Delivery.read(work, "lost"))
        .hasMessageContaining("nothing was delivered");
  }

  @Test
  void rowsThatDoNotAddUpFailTheRun() {
    assertIncomplete(
        List.of(receipt(0), new Receipt(List.of(), 0, 0, 1)), "snapshots has 1 rows, not 2");
  }

  @Test
  void aFileThatChangedOnItsWayFailsTheRun() throws IOException {
    Path file = Path.of(work.location(), receipt(0).parts().get(1).file());
    byte[] bytes = Files.readAllBytes(file);
    bytes[20]++;
    Files.write(file, bytes);

    assertIncomplete(
        delivery.receipts(), "tables/files/part-0000.parquet did not arrive as it was written");
  }
}
