package org.callablecensus.pipeline.corpus.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternIndexTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/p/m#.py",
        "m#.py",
        "**/m#.py",
        "p/**/m#.*",
        "*m#.py",
        "!p/[k-n]#.py",
        "src/a/long/folder/**/m#.py"
      })
  void aLineForEachFileLeavesFewToTry(String form) {
    List<String> patterns =
        IntStream.range(0, 1000).mapToObj(i -> form.replace("#", "" + i)).toList();

    assertThat(
            new PatternIndex<>(patterns, pattern -> pattern)
                .candidates("src/a/long/folder/p/m789.py"))
        .contains(form.replace("#", "789"))
        .hasSizeLessThan(4);
  }

  @Test
  void missesNoPatternThatMatchesAndKeepsTheirOrder() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    List<FastIgnoreRule> rules =
        Stream.generate(
                () ->
                    new FastIgnoreRule(text(random, "a,b,a,b,.,/,/,*,**,?,[ab],[!a],[,],\\,!,#, ")))
            .filter(rule -> !rule.isEmpty())
            .limit(2000)
            .toList();
    PatternIndex<FastIgnoreRule> index = new PatternIndex<>(rules, FastIgnoreRule::toString);
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 200); run++) {
      String path = text(random, "a,b,a,b,.,a/b,b/a,!,#,],[, ");
      Predicate<FastIgnoreRule> matches =
          rule -> rule.isMatch(path, true) || rule.isMatch(path, false, true);
      List<FastIgnoreRule> expected = new ArrayList<>(rules.stream().filter(matches).toList());
      Collections.reverse(expected);

      assertThat(index.candidates(path).stream().filter(matches).toList())
          .as(path)
          .isEqualTo(expected);
    }
  }

  private static String text(Random random, String choices) {
    String[] pieces = choices.split(",", -1);
    return random
        .ints(1 + random.nextInt(5), 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining());
  }
}
