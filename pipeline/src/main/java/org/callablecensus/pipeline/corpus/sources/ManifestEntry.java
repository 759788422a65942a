package org.callablecensus.pipeline.corpus.sources;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.CensusException;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One {@code [[repository]]} table, which starts at {@code line} of {@code file}. */
record ManifestEntry(Path file, TomlTable table, int line) {
  private static final List<String> KEYS =
      List.of("name", "path", "url", "rev", "date", "label", "include", "exclude");

  static int line(TomlTable table, String key) {
    return requireNonNull(table.inputPositionOf(List.of(key))).line();
  }

  Source toSource(String series) {
    for (String key : table.keySet()) {
      if (!KEYS.contains(key)) {
        throw mistake(key, "'" + key + "' is unknown; the keys are " + String.join(", ", KEYS));
      }
    }
    Location location = location();
    String rev = text("rev");
    if (rev != null && !location.isGit()) {
      throw mistake("rev", "rev needs a git repository, and " + text("path") + " is not one");
    }
    PathFilter filter = new PathFilter(patterns("include"), patterns("exclude"));
    return new Source(
        location,
        text("name"),
        rev,
        date(),
        text("label"),
        filter,
        series,
        file + ", line " + line);
  }

  private Location location() {
    String path = text("path");
    String url = text("url");
    if (url != null) {
      if (path != null) {
        throw mistake("url", "give a path or a url, not both");
      }
      if (!GitUrl.matches(url)) {
        throw mistake("url", "url must start with https://, ssh://, file:// or user@host:");
      }
      return new Location.Remote(new GitUrl(url));
    }
    if (path == null) {
      throw Manifest.mistake(file, line, "this repository needs a path or a url");
    }
    if (GitUrl.matches(path)) {
      throw mistake("path", "this is a URL, so its key is url");
    }
    try {
      return Location.of(
          path.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), path.substring(2))
              : file.resolveSibling(path));
    } catch (IllegalArgumentException e) {
      throw mistake("path", String.valueOf(e.getMessage()));
    }
  }

  private @Nullable String text(String key) {
    Object value = table.get(List.of(key));
    if (value == null) {
      return null;
    }
    if (!(value instanceof String text)) {
      throw mistake(key, key + " must be a string, in quotes");
    }
    if (text.isBlank()) {
      throw mistake(key, key + " is empty");
    }
    return text;
  }

  private @Nullable LocalDate date() {
    Object value = table.get(List.of("date"));
    try {
      return value == null ? null : Days.parse(value.toString());
    } catch (DateTimeParseException e) {
      throw mistake("date", "date must be a day, written like 2021-06-20");
    }
  }

  private List<String> patterns(String key) {
    Object value = table.get(List.of(key));
    if (value == null) {
      return List.of();
    }
    List<String> patterns = new ArrayList<>();
    for (Object element : value instanceof TomlArray array ? array.toList() : List.of(value)) {
      if (!(element instanceof String pattern)) {
        throw mistake(key, key + " must be a list of patterns, each in quotes");
      }
      if (!PathFilter.isValid(pattern)) {
        throw mistake(key, "'" + pattern + "' is not a valid pattern");
      }
      patterns.add(pattern);
    }
    return patterns;
  }

  private CensusException mistake(String key, String what) {
    return Manifest.mistake(file, line(table, key), what);
  }
}
