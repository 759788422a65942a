package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConcurrentTasksTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

  @Test
  void doesEachItemOnceAndKeepsTheOrder() throws IOException {
    AtomicInteger calls = new AtomicInteger();

    assertThat(ConcurrentTasks.map(ITEMS, 4, item -> calls.incrementAndGet() > 0 ? item : -1))
        .isEqualTo(ITEMS);
    assertThat(calls).hasValue(ITEMS.size());
  }

  @Test
  void noThreadsFailureIsLostOrHidesAnother() {
    Phaser bothStarted = new Phaser(2);
    AtomicInteger calls = new AtomicInteger();
    ConcurrentTasks.Task<Integer, Integer> failing =
        item -> {
          calls.incrementAndGet();
          bothStarted.arriveAndAwaitAdvance();
          throw new IOException("disk full");
        };

    assertThatThrownBy(() -> ConcurrentTasks.map(ITEMS, 2, failing))
        .isInstanceOf(IOException.class)
        .hasMessage("disk full")
        .hasSuppressedException(new IOException("disk full"));
    assertThat(calls).hasValue(2);
  }

  @Test
  @Timeout(60)
  void anErrorDoesNotWaitForTheOtherThreads() {
    Semaphore testEnded = new Semaphore(0);
    ConcurrentTasks.Task<Integer, Integer> failing =
        item -> {
          if (item == 1) {
            throw new StackOverflowError();
          }
          testEnded.acquireUninterruptibly();
          return item;
        };

    assertThatThrownBy(() -> ConcurrentTasks.map(ITEMS, 2, failing))
        .isInstanceOf(StackOverflowError.class);
    testEnded.release();
  }
}
