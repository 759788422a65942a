package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.EightByteScan;
import org.callablecensus.extractors.tree.SourceText;

/**
 * Scans names, numbers the distinct ones of a source, and makes one string for each. Its table is
 * part of the tuning that {@link EightByteScan} measures.
 */
final class Identifiers {
  private static final boolean[] PART = new boolean[256];
  private static final Map<String, Integer> KEYWORDS = new HashMap<>();
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  // What is kept for each name.

  private static final int START = 0;
  private static final int LENGTH = 1;
  private static final int TYPE = 2;
  private static final int USES = 3;
  private static final int WIDTH = 4;

  static {
    for (int c = 0; c < PART.length; c++) {
      PART[c] = c >= 128 || c == '_' || Character.isLetterOrDigit(c);
    }
    for (int type = PythonParser.AND; type <= PythonParser.YIELD; type++) {
      KEYWORDS.put(PythonParser.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT), type);
    }
  }

  private final SourceText source;
  private final byte[] bytes;

  /** A hash table of numbers, each raised by one. */
  private int[] slots;

  private int[] entries;
  private long[] hashes;
  private String[] names;
  private int size;

  /** Where the name that was last scanned ends. */
  int end;

  /** The number of the name "Callable", or -1. */
  int callable = -1;

  Identifiers(SourceText source) {
    this.source = source;
    this.bytes = source.bytes();
    int expected = Integer.highestOneBit(Math.min(source.length() / 32 + 4, 512));
    this.slots = new int[expected * 4];
    this.entries = new int[expected * WIDTH];
    this.hashes = new long[expected];
    this.names = new String[expected];
  }

  static boolean isPart(byte b) {
    return PART[b & 0xFF];
  }

  static boolean isStart(byte b) {
    return (b > '9' || b < 0) && PART[b & 0xFF];
  }

  String name(int number) {
    return names[number];
  }

  int type(int number) {
    return entries[number * WIDTH + TYPE];
  }

  /** The number of the name or keyword that starts at an offset. */
  int scan(int start) {
    byte[] text = bytes;
    long hash = 0;
    int at = start;
    long word = EightByteScan.at(text, at);
    long ends;
    while ((ends = EightByteScan.endsOfName(word)) == 0) {
      hash = (hash + word) * SPREAD;
      at += Long.BYTES;
      word = EightByteScan.at(text, at);
    }
    end = at + EightByteScan.before(ends);
    hash = (hash + (word & ((ends ^ (ends - 1)) >>> Byte.SIZE))) * SPREAD;
    int[] table = slots;
    for (int slot = firstSlot(hash); ; slot++) {
      int number = table[slot & (table.length - 1)] - 1;
      if (number < 0) {
        return add(hash, start);
      } else if (hashes[number] == hash && isAt(number, start, at)) {
        entries[number * WIDTH + USES]++;
        return number;
      }
    }
  }

  /** A hash can be undone for its last word, so only the whole words before that are compared. */
  private boolean isAt(int number, int start, int lastWord) {
    int entry = number * WIDTH;
    int distance = entries[entry + START] - start;
    boolean same = entries[entry + LENGTH] == end - start;
    for (int at = start; same && at < lastWord; at += Long.BYTES) {
      same = EightByteScan.at(bytes, at) == EightByteScan.at(bytes, at + distance);
    }
    return same;
  }

  /** Takes back a use that turned out to be the prefix of a string. */
  void forget(int number) {
    entries[number * WIDTH + USES]--;
  }

  void countInto(TokenCounter counter) {
    for (int number = 0; number < size; number++) {
      int uses = entries[number * WIDTH + USES];
      if (type(number) == PythonParser.NAME && uses > 0) {
        counter.identifier(names[number].hashCode(), uses);
      }
    }
  }

  private static int firstSlot(long hash) {
    return (int) (((hash ^ (hash >>> 32)) * SPREAD) >>> 40);
  }

  private int add(long hash, int start) {
    if (size == names.length) {
      grow();
    }
    String name = source.text(start, end);
    int entry = size * WIDTH;
    hashes[size] = hash;
    entries[entry + START] = start;
    entries[entry + LENGTH] = end - start;
    entries[entry + TYPE] = KEYWORDS.getOrDefault(name, PythonParser.NAME);
    entries[entry + USES] = 1;
    names[size] = name.length() == end - start ? name : normal(name, start);
    callable = name.equals("Callable") ? size : callable;
    enter(size);
    return size++;
  }

  private void enter(int number) {
    int slot = firstSlot(hashes[number]);
    while (slots[slot & (slots.length - 1)] != 0) {
      slot++;
    }
    slots[slot & (slots.length - 1)] = number + 1;
  }

  private void grow() {
    names = Arrays.copyOf(names, size * 2);
    hashes = Arrays.copyOf(hashes, size * 2);
    entries = Arrays.copyOf(entries, size * 2 * WIDTH);
    slots = new int[slots.length * 2];
    for (int number = 0; number < size; number++) {
      enter(number);
    }
  }

  private String normal(String name, int start) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      // Python may know a newer Unicode than Java does, in which the two dots are letters too.
      boolean newer = !Character.isDefined(c) || c == 0x30FB || c == 0xFF65;
      boolean invisible = Character.isIdentifierIgnorable(c) && c != 0x200C && c != 0x200D;
      if (!newer && (invisible || !Character.isUnicodeIdentifierPart(c))) {
        int offset = start + name.substring(0, i).getBytes(UTF_8).length;
        throw SourceError.syntax(source, offset, String.format("unexpected character U+%04X", c));
      }
    }
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }
}
