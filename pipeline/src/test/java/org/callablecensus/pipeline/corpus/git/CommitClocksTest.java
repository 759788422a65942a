package org.callablecensus.pipeline.corpus.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitClocksTest {
  /** Years from the oldest commit to the newest. */
  @ParameterizedTest
  @CsvSource({
    "2019 2020 2020 2021, 2019 2020 2020 2021",
    "2019 2020 2021 2001 2022, 2019 2020 2021 2022",
    "2017 2018 2019 2001 2001 2020, 2017 2018 2019 2020",
    "2019 2025 2020 2021, 2019 2020 2021",
    "2019 2020 2025 2021, 2019 2020 2021",
    "2019 2020 2001, 2019 2020",
    "2019 2001, 2019",
    "2019 2020 2099, 2019 2020",
    "1970 2019 2020, 2019 2020"
  })
  void believesTheMostCommitsThatAreInOrder(String line, String believed) {
    List<LocalDate> days = new ArrayList<>();
    Stream.of(line.split(" "))
        .forEach(year -> days.add(0, LocalDate.of(Integer.parseInt(year), 6, 1)));

    assertThat(
            CommitClocks.believable(days, LocalDate.of(2026, 1, 1)).stream()
                .mapToObj(index -> String.valueOf(days.get(index).getYear()))
                .sorted())
        .containsExactly(believed.split(" "));
  }
}
