package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.testing.LoopbackIndex;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.Test;

/** One thread reads many packages, as on a machine with one core. */
class SourceQueueTest extends ReaderTestBase {
  private final LoopbackIndex index = new LoopbackIndex();

  private Object[] upload(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      index.upload("p" + i + "-1.0-py3-none-any.whl", "2020-01-01", "a.py", "p" + i);
    }
    return IntStream.range(0, count).mapToObj(i -> "pypi:p" + i).toArray();
  }

  @Test
  void downloadsEightAtOnceAndGoesOnAfterAFailure() throws IOException {
    Object[] packages = upload(80);
    index.remove("p3");
    CountDownLatch eightAtOnce = new CountDownLatch(8);
    try (LoopbackServer server =
        new LoopbackServer(
            exchange -> {
              if (!exchange.getRequestURI().getPath().endsWith(".whl") || arrive(eightAtOnce)) {
                index.handle(exchange);
              }
            })) {
      indexUrl = "http://" + server.place() + "/simple";
      Corpus corpus = read(packages);

      assertThat(corpus.failures()).map(Corpus.Failure::repository).containsExactly("p3");
      assertThat(describe(corpus))
          .hasSize(79)
          .allMatch(line -> line.matches("(p\\d+) 2020-01-01 a.py=\\1"));
    }
  }

  @Test
  void aStoppedRunLeavesItsDownloadsForTheNext() throws IOException {
    Object[] packages = upload(10);
    try (LoopbackServer server = new LoopbackServer(index)) {
      indexUrl = "http://" + server.place() + "/simple";
      meanwhile =
          () -> {
            throw new UncheckedIOException(new IOException("the disk is full"));
          };
      assertThatThrownBy(() -> read(packages)).hasMessageContaining("the disk is full");
      meanwhile = () -> {};

      assertThat(read(packages).listings()).hasSize(10);
      assertThat(server.paths).filteredOn(path -> path.endsWith(".whl")).hasSize(10);
    }
  }

  /** Holds a request until the others are there too, and tells whether they came. */
  private static boolean arrive(CountDownLatch others) {
    others.countDown();
    try {
      return others.await(30, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      return false;
    }
  }
}
