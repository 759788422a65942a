package org.callablecensus.pipeline.corpus.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;

/** Reads a text file that a user wrote, in any Unicode encoding and with any line ends. */
public final class TextFile {
  private static final int MAX_BYTES = 128 << 20;

  /** By byte-order mark, or by the zero byte of a first letter where there is no mark. */
  private static final List<Map.Entry<String, String>> ENCODINGS =
      List.of(
          Map.entry("fffe0000", "UTF-32LE"),
          Map.entry("0000feff", "UTF-32BE"),
          Map.entry("(fffe|..00).*", "UTF-16LE"),
          Map.entry("(feff|00..).*", "UTF-16BE"));

  private TextFile() {}

  /** The error for a mistake on a line of the file. */
  public static CensusException mistake(Path file, int line, String what) {
    return CensusException.usage(file + ", line " + line + ": " + what + ".");
  }

  /** A file in a code page is refused, since a guess at which one could misspell a name. */
  static String read(Path file) {
    byte[] bytes = bytes(file);
    Charset charset = charset(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = normalize(decoded.flip().toString());
    if (malformed) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      throw mistake(file, line, "this is not " + charset + "; save the file as UTF-8");
    }
    return text;
  }

  /**
   * Reads a file whose names are ASCII, so that the code page of its titles and comments does not
   * matter. Bytes that cannot be decoded become U+FFFD.
   */
  public static String readLeniently(Path file) {
    byte[] bytes = bytes(file);
    return normalize(new String(bytes, charset(bytes)));
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw CensusException.usage(file + " is larger than 128 MiB, which is the limit.");
      }
      return bytes;
    } catch (IOException e) {
      throw CensusException.usage(file + " cannot be read: " + Causes.reason(e) + ".");
    }
  }

  private static Charset charset(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    return ENCODINGS.stream()
        .filter(encoding -> head.matches(encoding.getKey()))
        .map(encoding -> Charset.forName(encoding.getValue()))
        .findFirst()
        .orElse(UTF_8);
  }

  private static String normalize(String text) {
    return text.replaceFirst("^\uFEFF+", "").replaceAll("\r\n?", "\n");
  }
}
