package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
          if (item == 0) {
            throw new IOException("disk full");
          }
          throw new StackOverflowError("too deep");
        };

    assertThatThrownBy(() -> ConcurrentTasks.map(ITEMS, 2, failing))
        .isInstanceOf(IOException.class)
        .hasMessage("disk full")
        .hasSuppressedException(new StackOverflowError("too deep"));
    assertThat(calls).hasValue(2);
  }
}
