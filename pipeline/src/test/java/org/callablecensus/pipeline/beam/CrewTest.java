package org.callablecensus.pipeline.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewTest {
  private final AtomicInteger workers = new AtomicInteger();

  private void doAll(Crew crew) {
    List<Integer> done = new CopyOnWriteArrayList<>();
    crew.forEach(
        500,
        () -> {
          workers.incrementAndGet();
          return done::add;
        });
    assertThat(done).containsExactlyInAnyOrderElementsOf(IntStream.range(0, 500).boxed().toList());
  }

  @Test
  void takesOnHelpersForIdleCores() {
    try (Crew crew = new Crew(4)) {
      doAll(crew);
    }

    assertThat(workers).hasValueBetween(2, 4);
  }

  @Test
  void leavesBusyCoresAlone() {
    try (Crew one = new Crew(2);
        Crew other = new Crew(2)) {
      doAll(one);
      doAll(other);
    }

    assertThat(workers).hasValue(2);
  }

  @Test
  void aHelpersFaultIsNotLost() {
    Thread own = Thread.currentThread();
    try (Crew crew = new Crew(2)) {
      assertThatThrownBy(
              () ->
                  crew.forEach(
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
