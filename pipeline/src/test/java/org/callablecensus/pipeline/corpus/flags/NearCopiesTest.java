package org.callablecensus.pipeline.corpus.flags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearCopiesTest {
  private static TokenBag bag(String source) {
    return Extractor.extract(source.getBytes(UTF_8)).tokens();
  }

  private static String names(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> "n" + i + "\n").collect(Collectors.joining());
  }

  private static boolean shareAKey(TokenBag a, TokenBag b) {
    long[] keys = NearCopies.keys(a);
    return Arrays.stream(NearCopies.keys(b))
        .anyMatch(key -> Arrays.stream(keys).anyMatch(other -> other == key));
  }

  @Test
  void formattingChangesNoToken() {
    TokenBag bag = bag("def f(a,b=0XFF):\n  '''One\n  two.'''\n  return u'x', f'{a}: y'");
    String formatted =
        "# Header\r\ndef f(\r\n    a,\r\n    b=0xff,\r\n):\r\n    \"\"\"One\r\n    two.\r\n"
            + "    \"\"\"\r\n    return (\"x\", f\"{a}: y\")\r\n";
    assertThat(bag(formatted)).isEqualTo(bag);
    assertThat(bag.identifiers()).isEqualTo(4);
    assertThat(bag.size()).isEqualTo(8);
    assertThat(bag("x = 'x', 'X', 1, '1'").size()).isEqualTo(5);
  }

  @Test
  void aBagSurvivesItsBinaryForm() {
    TokenBag bag = bag(names(0, 9_000) + "a\n".repeat(255) + "b\n".repeat(70_000));
    assertThat(bag.size()).isEqualTo(9_002);
    assertThat(IntStream.range(0, bag.size()).map(bag::hash).toArray()).isSorted();
    assertThat(TokenBag.decode(bag.encode(), 0)).isEqualTo(bag);
  }

  @Test
  void theThresholdsAreExact() {
    assertThat(NearCopies.areAlike(bag(names(0, 90)), bag(names(10, 100)))).isTrue();
    assertThat(NearCopies.areAlike(bag(names(0, 90)), bag(names(11, 100)))).isFalse();
    assertThat(NearCopies.areAlike(bag(names(0, 70)), bag(names(0, 70) + names(0, 30)))).isTrue();
    assertThat(NearCopies.areAlike(bag(names(0, 70)), bag(names(0, 70) + names(0, 31)))).isFalse();
    assertThat(NearCopies.areAlike(bag(names(0, 20)), bag(names(0, 20)))).isTrue();
    assertThat(NearCopies.areAlike(bag(names(0, 19)), bag(names(0, 19)))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 2000, 2000", "8, 2, 1970, 2000", "80, 20, 1996, 2000", "20, 180, 0, 3"})
  void keysFindThePairsThatTheyPromise(int common, int apart, int least, int most) {
    Random random = new Random(1);
    int found = 0;
    for (int pair = 0; pair < 2_000; pair++) {
      TokenCounter[] files = {new TokenCounter(), new TokenCounter()};
      for (int i = 0; i < common + apart; i++) {
        int token = random.nextInt();
        for (int use = 0; use < 10; use++) {
          files[(i < common ? use : i) % 2].identifier(token, 1);
        }
      }
      found += shareAKey(files[0].toBag(), files[1].toBag()) ? 1 : 0;
    }
    assertThat(found).isBetween(least, most);
  }
}
