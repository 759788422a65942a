package org.callablecensus.extractors.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decoded text, as UTF-8 with line feeds: a file, or a piece of one that is parsed on its own. */
public final class SourceText {

  private static final int BLOCK = 256;

  private final byte[] bytes;
  private final int length;
  private final @Nullable SourceText parent;

  /** For a file, where each line starts. For a piece, each byte's offset in its parent. */
  private final int[] offsets;

  /** Code points before each block, so that a column on a huge line takes constant time. */
  private int @Nullable [] codePoints;

  private final boolean plain;
  private final Cells cells;

  private SourceText(
      byte[] padded,
      int length,
      @Nullable SourceText parent,
      int[] offsets,
      boolean plain,
      Cells cells) {
    this.bytes = padded;
    this.length = length;
    this.parent = parent;
    this.offsets = offsets;
    this.plain = plain;
    this.cells = cells;
  }

  /** A whole file. Unless it turns out plain, it must be valid UTF-8 with line feeds. */
  public static SourceText file(byte[] text) {
    return file(text, Cells.NONE);
  }

  /** The joined cells of a notebook. */
  public static SourceText file(byte[] text, Cells cells) {
    byte[] padded = padded(text, text.length);
    int[] starts = new int[text.length / 32 + 2];
    int lines = 1;
    boolean plain = true;
    for (int at = -1; (at = EightByteScan.skipPrintable(padded, at + 1)) < text.length; ) {
      if (text[at] == '\n') {
        starts = lines == starts.length ? Arrays.copyOf(starts, lines * 2) : starts;
        starts[lines++] = at + 1;
      } else {
        plain &= text[at] == '\t' || text[at] == '\f';
      }
    }
    return new SourceText(padded, text.length, null, Arrays.copyOf(starts, lines), plain, cells);
  }

  private static byte[] padded(byte[] text, int length) {
    byte[] padded = new byte[length + EightByteScan.PADDING];
    System.arraycopy(text, 0, padded, 0, length);
    return padded;
  }

  /** Whether it is ASCII with line feeds, as nearly all Python is, and so needs no decoding. */
  public boolean isPlain() {
    return plain;
  }

  /** A piece made of the first {@code length} bytes of text, which came from these offsets. */
  public SourceText piece(byte[] text, int length, int[] origins) {
    return new SourceText(padded(text, length), length, this, origins, false, cells);
  }

  /** The piece between two offsets. */
  public SourceText piece(int start, int end) {
    int[] origins = new int[end - start + 1];
    Arrays.setAll(origins, i -> start + i);
    return piece(Arrays.copyOfRange(bytes, start, end), end - start, origins);
  }

  /** The cells that the lines of {@link #place} lie in. */
  public Cells cells() {
    return cells;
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
    int found = Arrays.binarySearch(offsets, offset);
    int line = found >= 0 ? found : -found - 2;
    int start = offsets[line];
    if (plain || offset - start < BLOCK) {
      return new Place(line + 1, (plain ? offset - start : count(start, offset)) + 1);
    }
    return new Place(line + 1, codePointsBefore(offset) - codePointsBefore(start) + 1);
  }

  private int codePointsBefore(int offset) {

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
