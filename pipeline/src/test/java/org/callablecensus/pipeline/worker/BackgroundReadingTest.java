package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Future;
import org.callablecensus.pipeline.Threads;
import org.callablecensus.pipeline.storage.work.Extent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BackgroundReadingTest {
  private final BackgroundReading twoSourcesOnTwoCores = new BackgroundReading(2, 2);

  @Test
  void onlyACoreThatHasNothingToReadGetsPacks() throws Exception {
    BackgroundReading reading = twoSourcesOnTwoCores;
    Future<Optional<String>> stillReading = Threads.start("core-0", () -> reading.nextPack(0));
    reading.packWritten("first");
    reading.packWritten("second");

    reading.sourceRead();
    assertThat(reading.nextPack(1)).contains("first");

    Extent staged = new Extent("listings", 0, 1);
    reading.end(staged, null);
    assertThat(stillReading.get()).isEmpty();
    assertThat(reading.nextPack(1)).isEmpty();
    assertThat(reading.await()).isEqualTo(staged);
  }

  @Test
  void aFailureReachesTheJob() throws IOException {
    twoSourcesOnTwoCores.end(null, new IOException("disk full"));

    assertThat(twoSourcesOnTwoCores.nextPack(0)).isEmpty();
    assertThatThrownBy(twoSourcesOnTwoCores::await).hasMessage("disk full");
  }
}
