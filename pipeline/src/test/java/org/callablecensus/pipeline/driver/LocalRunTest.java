package org.callablecensus.pipeline.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.callablecensus.pipeline.beam.StepMonitor;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each job here stands for a runner that behaves as DirectRunner does when the heap is full. */
@Timeout(60)
class LocalRunTest {
  private static final Reference<?> HEAP_RAN_OUT = new WeakReference<>(null);
  private static final Reference<?> HEAP_IS_FINE = new WeakReference<>(LocalRunTest.class);

  private final WorkArea work = WorkArea.inside("unused");
  private final StepMonitor steps = StepMonitor.open(work);
  private final CountDownLatch testEnded = new CountDownLatch(1);

  @AfterEach
  void endJob() {
    testEnded.countDown();
    steps.close();
  }

  private String await(Reference<?> heap, Callable<String> job) throws IOException {
    return new LocalRun(steps, heap, Duration.ofMillis(5)).await(job);
  }

  private String hang() throws InterruptedException {
    testEnded.await();
    return "too late";
  }

  private static String takeASecond() throws IOException {
    try {
      Thread.sleep(1000);
      return "done";
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  @Test
  void anErrorInAStepEndsTheRunThoughTheRunnerNeverReportsIt() {
    Error error = new StackOverflowError();
    Callable<String> job =
        () -> {
          try {
            return StepMonitor.run(
                work,
                () -> {
                  throw error;
                });
          } catch (StackOverflowError lost) {
            return hang();
          }
        };

    assertThatThrownBy(() -> await(HEAP_IS_FINE, job)).isSameAs(error);
    assertThatThrownBy(() -> StepMonitor.run(work, () -> "queued"))
        .hasMessage("an earlier step has failed");
  }

  @Test
  void aRunnerThatStandsStillAfterTheHeapRanOutEndsTheRun() {
    assertThatThrownBy(() -> await(HEAP_RAN_OUT, this::hang)).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aRunnerThatFailsOnItsOwnIsBlamedOnTheHeapOnlyIfThatRanOut() {
    Callable<String> job =
        () -> {
          throw new IllegalStateException("it ended in the state RUNNING");
        };

    assertThatThrownBy(() -> await(HEAP_RAN_OUT, job)).isInstanceOf(OutOfMemoryError.class);
    assertThatThrownBy(() -> await(HEAP_IS_FINE, job)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aSlowStepOrASlowRunnerIsLeftAlone() throws IOException {
    assertThat(await(HEAP_IS_FINE, LocalRunTest::takeASecond)).isEqualTo("done");
    Callable<String> slowStep = () -> StepMonitor.run(work, LocalRunTest::takeASecond);
    assertThat(await(HEAP_RAN_OUT, slowStep)).isEqualTo("done");
  }
}
