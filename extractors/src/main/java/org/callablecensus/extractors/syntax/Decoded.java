package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, read by its byte-order mark or coding declaration.
 *
 * @param note what was guessed, if anything
 */
public record Decoded(SourceText source, @Nullable String note) {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\A(?:[ \\t\\f]*+(?:#[^\\r\\n]*+)?(?:\\r\\n|\\r|\\n))??"
              + "[ \\t\\f]*+#[^\\r\\n]*?coding[:=][ \\t]*+([-\\w.]+)");

  /** Throws {@link SourceError} if the bytes are not text. */
  public static Decoded of(byte[] content) {
    if (startsWith(content, 0xEF, 0xBB, 0xBF)) {
      return exact(content, 3, UTF_8);
    } else if (startsWith(content, 0xFF, 0xFE, 0, 0) || startsWith(content, 0, 0, 0xFE, 0xFF)) {
      return exact(content, 0, Charset.forName("UTF-32"));
    } else if (startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF)) {
      return exact(content, 0, StandardCharsets.UTF_16);
    }
    String declared = declaration(content);
    SourceText undecoded = SourceText.file(content);
    if (declared != null && PythonEncodings.onlyPreprocesses(declared)) {
      return new Decoded(
          undecoded.isPlain() ? undecoded : exact(content, 0, UTF_8).source,
          "the codec "
              + Folding.shorten(declared, 40)
              + " only preprocesses source; read as UTF-8");
    } else if (undecoded.isPlain()) {
      return new Decoded(undecoded, null);
    } else if (declared != null) {
      Charset charset = PythonEncodings.find(declared);
      return charset != null
          ? exact(content, 0, charset)
          : new Decoded(
              source(new String(content, ISO_8859_1)),
              "Java cannot decode " + declared + "; read as Latin-1");
    }
    CharBuffer text = CharBuffer.allocate(content.length);
    if (UTF_8.newDecoder().decode(ByteBuffer.wrap(content), text, true).isError()) {
      // UTF-8 with a comment that another editor saved would have its names garbled by the guess.
      String mostlyUtf8 = StrayBytes.decode(content, 0, UTF_8);
      return new Decoded(
          source(
              mostlyUtf8 != null
                  ? mostlyUtf8
                  : new String(content, Charset.forName("windows-1252"))),
          "not UTF-8 and no coding is declared; read as Windows-1252");
    }
    String decoded = text.flip().toString();
    return decoded.indexOf(0) >= 0 ? exact(content, 0, UTF_8) : new Decoded(source(decoded), null);
  }

  /** Text that needs no decoding. */
  public static SourceText source(String text) {
    SourceText source = SourceText.file(withLineFeeds(text).getBytes(UTF_8));
    int nul = text.indexOf(0);
    if (nul >= 0) {
      throw new SourceError(
          FileStatus.UNDECODABLE,
          placeAfter(text.substring(0, nul)),
          "a NUL byte; the file is binary, or UTF-16 without a byte-order mark");
    }
    return source;
  }

  /** The name of the declared encoding, which must be one that Python or a preprocessor knows. */
  private static @Nullable String declaration(byte[] content) {
    int end = 0;
    for (int lines = 0; end < content.length && lines < 2; end++) {
      lines += content[end] == '\n' ? 1 : 0;
    }
    String head = new String(content, 0, end, ISO_8859_1);
    if (!head.contains("coding")) {
      return null;
    }
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.lookingAt()) {
      return null;
    }
    String name = declaration.group(1);
    if (PythonEncodings.find(name) == null
        && !PythonEncodings.isMissingInJava(name)
        && !PythonEncodings.onlyPreprocesses(name)) {
      throw new SourceError(
          FileStatus.UNDECODABLE,
          placeAfter(head.substring(0, declaration.start(1))),
          "unknown encoding '" + Folding.shorten(name, 40) + "'");
    }
    return name;
  }

  private static Decoded exact(byte[] content, int skip, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content, skip, content.length - skip);
    CharBuffer text = CharBuffer.allocate((int) (content.length * decoder.maxCharsPerByte()) + 1);
    boolean valid = !decoder.decode(in, text, true).isError();
    String decoded = text.flip().toString();
    if (!valid || decoded.indexOf(0) >= 0) {
      String repaired = StrayBytes.decode(content, skip, charset);
      if (repaired != null) {
        return new Decoded(
            source(repaired), "a comment has bytes that are not " + charset.name() + " text");
      }
    }
    if (!valid) {
      throw new SourceError(
          FileStatus.UNDECODABLE,
          placeAfter(decoded),
          String.format("byte 0x%02X is not valid %s", in.get() & 0xFF, charset.name()));
    }
    return new Decoded(source(decoded), null);
  }

  private static Place placeAfter(String text) {
    SourceText source = SourceText.file(withLineFeeds(text).getBytes(UTF_8));
    return source.place(source.length());
  }

  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean startsWith(byte[] content, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == content.length || content[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
