package org.callablecensus.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.callablecensus.reports.text.Numbers;
import org.junit.jupiter.api.Test;

/** The catalogue is data, so these checks stand in for the compiler. */
class CatalogueTest {
  @Test
  void eachFigureHasOneEntryWithATitleAndOneSentence() {
    assertThat(Catalogue.figures()).map(Figure::key).doesNotHaveDuplicates();
    assertThat(Catalogue.figures())
        .allSatisfy(
            figure -> {
              assertThat(figure.title()).isNotBlank();
              assertThat(figure.unit()).isNotBlank();
              assertThat(figure.explanation()).endsWith(".").doesNotContainPattern("\\. [A-Z]");
              assertThat(figure.measure("part").numerator()).isNotEmpty();
              assertThat(figure.measure("part").denominator()).isNotEmpty();
              assertThat(figure.labels()).map(Label::id).doesNotHaveDuplicates();
            });
  }

  @Test
  void everyRuleReasonAndWrapperNeedIsExplained() {
    for (String list : List.of("rules", "reasons", "needs", "wrapper_needs")) {
      assertThat(Catalogue.words(list))
          .filteredOn(word -> !word.id().equals("unrecorded"))
          .allSatisfy(word -> assertThat(word.explanation()).endsWith("."));
    }
  }

  @Test
  void thePartsOfAWholeAreRoundedToAHundredPercent() {
    assertThat(Numbers.tenthsOfWhole(new long[] {1, 1, 1, 0}, 3)).containsExactly(334, 333, 333, 0);
    Random random = new Random(677);
    for (int trial = 0; trial < 1000; trial++) {
      long[] parts = random.longs(4, 0, 1 + random.nextInt(5000)).toArray();
      parts[0]++;
      long total = LongStream.of(parts).sum();
      long[] tenths = Numbers.tenthsOfWhole(parts, total);

      assertThat(LongStream.of(tenths).sum()).isEqualTo(1000);
      for (int i = 0; i < parts.length; i++) {
        assertThat(Math.abs(tenths[i] - 1000.0 * parts[i] / total)).isLessThan(1);
      }
    }
  }
}
