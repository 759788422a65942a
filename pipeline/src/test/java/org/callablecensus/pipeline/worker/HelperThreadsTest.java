package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HelperThreadsTest {
  private final AtomicInteger workers = new AtomicInteger();

  private void doAll(HelperThreads threads) {
    List<Integer> done = new CopyOnWriteArrayList<>();
    threads.forEach(
        500,
        () -> {
          workers.incrementAndGet();
          return done::add;
        });
    assertThat(done).containsExactlyInAnyOrderElementsOf(IntStream.range(0, 500).boxed().toList());
  }

  @Test
  void takesOnHelpersForIdleCores() {
    try (HelperThreads threads = new HelperThreads(4)) {
      doAll(threads);
    }

    assertThat(workers).hasValueBetween(2, 4);
  }

  @Test
  void leavesBusyCoresAlone() {
    try (HelperThreads one = new HelperThreads(2);
        HelperThreads other = new HelperThreads(2)) {
      doAll(one);
      doAll(other);
    }

    assertThat(workers).hasValue(2);
  }

  @Test
  void aHelpersFaultIsNotLost() {
    Thread own = Thread.currentThread();
    try (HelperThreads threads = new HelperThreads(2)) {
      assertThatThrownBy(
              () ->
                  threads.forEach(
                      500,
                      () -> {
                        if (!Thread.currentThread().equals(own)) {
                          throw new IllegalStateException("disk full");
                        }
                        return task -> {};
                      }))
          .hasRootCauseMessage("disk full");
    }
  }
}
