package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.Source;

/** Scans names, numbers the distinct ones of a source, and makes one string for each. */
final class Identifiers {
  private static final boolean[] PART = new boolean[256];
  private static final int SPREAD = 0x9E3779B1;

  // What is kept for each name.
  private static final int HASH = 0;
  private static final int START = 1;
  private static final int LENGTH = 2;
  private static final int TYPE = 3;
  private static final int USES = 4;
  private static final int WIDTH = 5;

  static {
    for (int c = 0; c < PART.length; c++) {
      PART[c] = c >= 128 || c == '_' || Character.isLetterOrDigit(c);
    }
  }

  private final Source source;
  private final byte[] bytes;

  /** A hash table of numbers, each raised by one. */
  private int[] slots;

  private int[] entries;
  private String[] names;
  private int size;

  /** Where the name that was last scanned ends. */
  int end;

  /** The number of the name "Callable", or -1. */
  int callable = -1;

  Identifiers(Source source) {
    this.source = source;
    this.bytes = source.bytes();
    int expected = Integer.highestOneBit(Math.min(source.length() / 32 + 4, 512));
    this.slots = new int[expected * 4];
    this.entries = new int[expected * WIDTH];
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
    boolean[] part = PART;
    int at = start;
    int hash = 0;
    for (int b = text[at] & 0xFF; part[b]; b = text[++at] & 0xFF) {
      hash = hash * 31 + b;
    }
    end = at;
    int[] table = slots;
    int[] known = entries;
    for (int slot = firstSlot(hash); ; slot++) {
      int number = table[slot & (table.length - 1)] - 1;
      if (number < 0) {
        return add(hash, start);
      }
      int entry = number * WIDTH;
      if (known[entry + HASH] == hash && known[entry + LENGTH] == at - start) {
        int same = start;
        for (int other = known[entry + START]; same < at && text[same] == text[other]; other++) {
          same++;
        }
        if (same == at) {
          known[entry + USES]++;
          return number;
        }
      }
    }
  }

  /** Takes back a use that turned out to be the prefix of a string. */
  void forget(int number) {
    entries[number * WIDTH + USES]--;
  }

  void countInto(TokenCounter counter) {
    for (int number = 0; number < size; number++) {
      int uses = entries[number * WIDTH + USES];
      if (type(number) == Token.NAME && uses > 0) {
        counter.identifier(names[number].hashCode(), uses);
      }
    }
  }

  private static int firstSlot(int hash) {
    int spread = hash * SPREAD;
    return spread ^ spread >>> 15;
  }

  private int add(int hash, int start) {
    if (size == names.length) {
      grow();
    }
    String name = source.text(start, end);
    int entry = size * WIDTH;
    entries[entry + HASH] = hash;
    entries[entry + START] = start;
    entries[entry + LENGTH] = end - start;
    entries[entry + TYPE] = Token.ofWord(name);
    entries[entry + USES] = 1;
    names[size] = name.length() == end - start ? name : normal(name, start);
    callable = name.equals("Callable") ? size : callable;
    enter(size);
    return size++;
  }

  private void enter(int number) {
    int slot = firstSlot(entries[number * WIDTH + HASH]);
    while (slots[slot & (slots.length - 1)] != 0) {
      slot++;
    }
    slots[slot & (slots.length - 1)] = number + 1;
  }

  private void grow() {
    names = Arrays.copyOf(names, size * 2);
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
