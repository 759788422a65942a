package org.callablecensus.extractors.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decoded text, as UTF-8 with line feeds: a file, or a piece of one that is parsed on its own. */
public final class Source {
  /** NULs after the text, so that a scanner can look ahead without checking bounds. */
  private static final int PADDING = 4;

  private static final int BLOCK = 256;

  private final byte[] bytes;
  private final int length;
  private final @Nullable Source parent;

  /** For a file, where each line starts. For a piece, each byte's offset in its parent. */
  private final int[] offsets;

  /** Code points before each block, so that a column on a huge line takes constant time. */
  private int @Nullable [] codePoints;

  private final boolean ascii;
  private int recentLine;

  private Source(byte[] text, int length, @Nullable Source parent, int[] offsets, boolean ascii) {
    this.bytes = new byte[length + PADDING];
    System.arraycopy(text, 0, bytes, 0, length);
    this.length = length;
    this.parent = parent;
    this.offsets = offsets;
    this.ascii = ascii;
  }

  /** A whole file, from valid UTF-8 whose lines end in line feeds. */
  public static Source file(byte[] text) {
    int[] starts = new int[text.length / 32 + 2];
    int lines = 1;
    boolean ascii = true;
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '\n') {
        if (lines == starts.length) {
          starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines++] = i + 1;
      } else if (text[i] < 0) {
        ascii = false;
      }
    }
    return new Source(text, text.length, null, Arrays.copyOf(starts, lines), ascii);
  }

  /** A piece made of the first {@code length} bytes of text, which came from these offsets. */
  public Source piece(byte[] text, int length, int[] origins) {
    return new Source(text, length, this, origins, false);
  }

  /** The piece between two offsets. */
  public Source piece(int start, int end) {
    int[] origins = new int[end - start + 1];
    Arrays.setAll(origins, i -> start + i);
    return piece(Arrays.copyOfRange(bytes, start, end), end - start, origins);
  }

  /** The text and its padding. Not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  /** The number of lines in a file; the last needs no line feed. */
  public int lines() {
    return offsets[offsets.length - 1] == length ? offsets.length - 1 : offsets.length;
  }

  public String text(int start, int end) {
    return new String(bytes, start, end - start, UTF_8);
  }

  /** Where an offset lies in the file. */
  public Place place(int offset) {
    if (parent != null) {
      return parent.place(offsets[Math.min(offset, length)]);
    }
    int line = recentLine;
    if (offset < offsets[line] || line + 1 == offsets.length || offset >= offsets[line + 1]) {
      int found = Arrays.binarySearch(offsets, offset);
      line = found >= 0 ? found : -found - 2;
      recentLine = line;
    }
    return new Place(line + 1, codePointsBefore(offset) - codePointsBefore(offsets[line]) + 1);
  }

  private int codePointsBefore(int offset) {
    if (ascii) {
      return offset;
    }
    if (codePoints == null) {
      codePoints = new int[length / BLOCK + 1];
      for (int i = 1; i < codePoints.length; i++) {
        codePoints[i] = codePoints[i - 1] + count((i - 1) * BLOCK, i * BLOCK);
      }
    }
    return codePoints[offset / BLOCK] + count(offset - offset % BLOCK, offset);
  }

  private int count(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
    }
    return count;
  }
}
