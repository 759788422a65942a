package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StretchesTest {
  @Test
  void aSecondThreadTakesTheFarHalfAndWhatItLeavesIsNotLost() {
    Stretches stretches = new Stretches(8);
    Stretches.Stretch first = stretches.join();
    Stretches.Stretch second = stretches.join();

    assertThat(IntStream.generate(second::next).limit(2)).containsExactly(4, 5);
    assertThat(IntStream.generate(first::next).limit(7)).containsExactly(0, 1, 2, 3, 7, 6, -1);
    assertThat(second.next()).isEqualTo(-1);
  }
}
