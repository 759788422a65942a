package org.callablecensus.extractors.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Reads a file that is valid text but for some bytes in its comments. */
final class StrayBytes {
  private static final char STRAY = 0;
  private static final char REPLACEMENT = '\uFFFD';

  private StrayBytes() {}

  /** The text, with each stray byte replaced. Null if one of them is not in a comment. */
  static @Nullable String decode(byte[] content, int skip, Charset charset) {
    if (charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32")) {
      return null; // After one stray byte, all that follows is out of step.
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content, skip, content.length - skip);
    CharBuffer out = CharBuffer.allocate((int) (content.length * decoder.maxCharsPerByte()) + 1);
    // One byte at a time, so that a broken character does not take the line feed after it.
    while (decoder.decode(in, out, true).isError()) {
      in.get();
      out.put(STRAY);
    }
    String text = out.flip().toString();
    LineScanner scanner = new LineScanner();
    boolean inComments =
        text.lines().allMatch(line -> line.lastIndexOf(STRAY, scanner.scan(line)) < 0);
    return inComments ? text.replace(STRAY, REPLACEMENT) : null;
  }
}
