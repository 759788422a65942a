package org.callablecensus.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.Folders;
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
  private Settings settings;
  private Path work;

  @BeforeEach
  void runTwoGroups() throws IOException {
    settings = Settings.in(temp.toString(), temp.resolve("cache")).withParallelism(2);
    work = Path.of(settings.work().location());
    run();
  }

  private void run() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      sources.add(Fixtures.write(temp.resolve(name), "m.py", Fixtures.module(name)).toString());
    }
    new Job(new Engine(Engine.BUILT_IN, null, 2, List.of()), settings)
        .run(Sources.resolve(sources, null, null), () -> {});
  }

  private Delivery collect() throws IOException {
    WorkArea area = settings.work();
    return Delivery.collect(area, Delivery.inventory(area), temp.resolve("result"));
  }

  @Test
  void workDoneTwiceCountsOnce() throws IOException {
    run();

    assertThat(collect().tables().get("callables")).map(TableFile::rows).containsExactly(1L, 1L);
    assertThat(Folders.list(temp.resolve("result/tables/callables"))).hasSize(2);
  }

  @Test
  void aGroupThatWasLostFailsTheRun() throws IOException {
    Files.delete(work.resolve("receipt-1.json"));

    assertThatThrownBy(this::collect).hasMessageContaining("group 1 was not delivered");
  }

  @Test
  void rowsThatDoNotAddUpFailTheRun() throws IOException {
    Path inventory = work.resolve("inventory.json");
    Files.writeString(
        inventory, Files.readString(inventory).replace("\"snapshots\":2", "\"snapshots\":3"));

    assertThatThrownBy(this::collect).hasMessageContaining("snapshots has 2 rows, not 3");
  }

  @Test
  void aFileThatChangedOnItsWayFailsTheRun() throws IOException {
    Path file = work.resolve(Receipt.read(settings.work(), 0).parts().get(1).file());
    byte[] bytes = Files.readAllBytes(file);
    bytes[20]++;
    Files.write(file, bytes);

    assertThatThrownBy(this::collect)
        .hasMessageContaining("tables/files/part-0000.parquet did not arrive as it was written");
  }
}
