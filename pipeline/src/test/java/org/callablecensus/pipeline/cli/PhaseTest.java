package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          900 |   0 |   0 |  60 | 0 of 900 sources
          900 |   0 |   9 |  60 | 9 of 900 sources
          900 |   0 | 300 |   1 | 300 of 900 sources
          900 |   0 | 300 | 120 | 300 of 900 sources, about 4 min left
          900 | 200 | 300 | 120 | 300 of 900 sources, about 12 min left
          900 |   0 | 100 | 750 | 100 of 900 sources, about 1 h 40 min left
          900 |   0 | 800 |  75 | 800 of 900 sources, about 10 s left
          """)
  void givesTheTimeLeftAtTheSpeedSoFar(
      long total, long before, long now, long seconds, String line) {
    LongAdder done = new LongAdder();
    done.add(before);
    Phase phase = new Phase("Reading", "sources", total, done);
    done.add(now - before);

    assertThat(phase.describe(Duration.ofSeconds(seconds))).isEqualTo("Reading: " + line);
  }
}
