package org.callablecensus.pipeline.corpus.sources;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.pipeline.CensusException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file, which knows the line of each key, so that a mistake can name it.
 *
 * @param line where the table starts in the file
 * @param linesBefore how many lines of the file come before the text that was parsed for it
 */
record TomlPart(Path file, TomlTable table, int line, int linesBefore) {
  private static final int CHARACTERS_AT_A_TIME = 64 << 10;

  static TomlPart read(Path file) {
    return parse(file, TextFile.read(file), 0);
  }

  /**
   * Reads a long list of tables a piece at a time. The parser needs hundreds of times a text's size
   * in memory, and the lock of a long history has an entry for every snapshot.
   *
   * @param header the line that starts each table of the list
   */
  static void readInParts(Path file, String header, Consumer<TomlPart> reader) {
    String text = TextFile.read(file);
    // The first cut comes after the first table, and after any string that spans several lines.
    int earliestCut =
        Math.max(
            text.indexOf(header), Math.max(text.lastIndexOf("\"\"\""), text.lastIndexOf("'''")));
    int linesBefore = 0;
    int start = 0;
    do {
      int cut = text.indexOf("\n" + header, Math.max(start, earliestCut) + CHARACTERS_AT_A_TIME);
      String piece = text.substring(start, cut < 0 ? text.length() : cut + 1);
      reader.accept(parse(file, piece, linesBefore));
      linesBefore += (int) piece.lines().count();
      start += piece.length();
    } while (start < text.length());
  }

  private static TomlPart parse(Path file, String text, int linesBefore) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw TextFile.mistake(
          file, linesBefore + error.position().line(), String.valueOf(error.getMessage()));
    }
    return new TomlPart(file, toml, linesBefore + 1, linesBefore);
  }

  /** A table inside this one. */
  TomlPart inner(TomlTable inner, TomlPosition start) {
    return new TomlPart(file, inner, linesBefore + start.line(), linesBefore);
  }

  @Nullable Object get(String key) {
    return table.get(List.of(key));
  }

  /** The string of a key, without spaces around it; null if the key is absent. */
  @Nullable String text(String key) {
    String text = exactText(key);
    return text == null ? null : text.strip();
  }

  /** The string of a key as it is written; null if the key is absent. */
  @Nullable String exactText(String key) {
    Object value = get(key);
    if (value == null) {
      return null;
    } else if (!(value instanceof String text)) {
      throw mistake(key, key + " must be a string, in quotes");
    } else if (text.isBlank()) {
      throw mistake(key, key + " is empty");
    } else {
      return text;
    }
  }

  boolean flag(String key, boolean ifAbsent) {
    Object value = get(key);
    if (value != null && !(value instanceof Boolean)) {
      throw mistake(key, key + " must be true or false, without quotes");
    }
    return value == null ? ifAbsent : value.equals(true);
  }

  /** A mistake in the table as a whole. */
  CensusException mistake(String what) {
    return TextFile.mistake(file, line, what);
  }

  CensusException mistake(String key, String what) {
    return TextFile.mistake(
        file, linesBefore + requireNonNull(table.inputPositionOf(List.of(key))).line(), what);
  }
}
