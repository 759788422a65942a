package org.callablecensus.pipeline.corpus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageVersionTest {
  private static final String ASCENDING =
      """
      2004d 2013b.x 0 0.9 1.dev0 1.0.dev456 1.0a1 1.0a2.dev3 1.0a2 1.0a12 1.0b1.dev4 1.0b2 1.0b2.post3.dev4
      1.0b2.post3 1.0.0rc1 1.0 1.0+abc.5 1.0+abc.7 1.0+5 1.0+10 1.0.post0.dev3 1.0.post0 1.0.post10
      1.0.0.1 1.0.15 1.1.dev1 1.10 20240101 123456789012345678901234567890 1!0.1
      """;

  @Test
  void ordersByPep440() {
    List<PackageVersion> versions =
        Stream.of(ASCENDING.strip().split("\\s+")).map(PackageVersion::of).toList();
    for (int i = 0; i < versions.size(); i++) {
      for (PackageVersion later : versions.subList(i + 1, versions.size())) {
        assertThat(versions.get(i)).isLessThan(later);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, v0!01.0.0, false",
    "1.0a0, 1.0-ALPHA, true",
    "1.0rc2, 1.0.preview_2, true",
    "1.0.post1, 1.0-1, false",
    "1.0.post0, 1.0rev, false",
    "1.0.dev0, 1.0dev, true",
    "1+a.1, 1+A-01, false"
  })
  void spellingsAreOneVersion(String usual, String other, boolean preRelease) {
    assertThat(PackageVersion.of(other))
        .isEqualTo(PackageVersion.of(usual))
        .hasSameHashCodeAs(PackageVersion.of(usual));
    assertThat(PackageVersion.of(other).isPreRelease()).isEqualTo(preRelease);
  }

  @Test
  void anyTextsHaveATotalOrder() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    String[] pieces = "0 1 1 02 10 . . . - _ ! + a b rc c post r dev v x é".split(" ", -1);
    List<PackageVersion> versions = new ArrayList<>();
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 600); run++) {
      Stream<String> parts =
          random.ints(random.nextInt(6), 0, pieces.length).mapToObj(i -> pieces[i]);
      versions.add(PackageVersion.of(parts.collect(Collectors.joining("", "1", ""))));
    }
    Collections.sort(versions);
    for (int i = 0; i < versions.size(); i++) {
      PackageVersion one = versions.get(i);
      assertThat(versions.subList(i, Math.min(versions.size(), i + 100)))
          .allMatch(
              later -> one.compareTo(later) <= 0 && later.compareTo(one) == -one.compareTo(later));
    }
    assertThat(versions)
        .anyMatch(PackageVersion::isPreRelease)
        .anyMatch(version -> !version.isValid());
  }
}
