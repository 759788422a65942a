package org.callablecensus.extractors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Checks each search against one that goes byte by byte. */
class EightByteScanTest {
  @Test
  void skipsWhatIsPrintable() {
    check(text -> EightByteScan.skipPrintable(text, 0), b -> b < ' ');
  }

  @Test
  void findsEitherCharacterOrALowOne() {
    check(
        text -> EightByteScan.find(text, 0, '"', '\\', 11),
        b -> b == '"' || b == '\\' || (b >= 0 && b < 11));
  }

  @Test
  void findsTheEndOfAName() {
    check(
        text -> {
          int at = EightByteScan.endsOfName(EightByteScan.at(text, 0)) == 0 ? Long.BYTES : 0;
          return at + EightByteScan.before(EightByteScan.endsOfName(EightByteScan.at(text, at)));
        },
        b -> b >= 0 && b != '_' && !Character.isLetterOrDigit(b));
  }

  /** Every pair of bytes, since one may borrow from the next, at the edges of a word. */
  private static void check(ToIntFunction<byte[]> search, IntPredicate stops) {
    for (int place : new int[] {0, 3, 6, 7}) {
      byte[] text = new byte[place + 2 + EightByteScan.PADDING];
      Arrays.fill(text, 0, place, (byte) 'a');
      int[] expected = new int[1 << 16];
      int[] found = new int[expected.length];
      for (int pair = 0; pair < expected.length; pair++) {
        text[place] = (byte) pair;
        text[place + 1] = (byte) (pair >> 8);
        while (!stops.test(text[expected[pair]])) {
          expected[pair]++;
        }
        found[pair] = search.applyAsInt(text);
      }
      assertThat(found).isEqualTo(expected);
    }
  }
}
