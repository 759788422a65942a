package org.callablecensus.pipeline.corpus.sources;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One {@code [[repository]]} table, which starts at {@code line} of {@code file}. */
record ManifestEntry(Path file, TomlTable table, int line, Supplier<PackageIndex> index) {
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
      throw mistake(
          "rev",
          location instanceof Location.Indexed indexed
              ? "rev needs a git repository; a release is pinned as pypi:"
                  + indexed.name()
                  + "=="
                  + rev
              : "rev needs a git repository, and " + text("path") + " is not one");
    }
    PathFilter filter = new PathFilter(patterns("include"), patterns("exclude"));
    return new Source(
        location,
        text("name"),
        rev,
        date(),
        text("label"),
        link(location),
        filter,
        series,
        file + ", line " + line);
  }

  private Location location() {
    String path = text("path");
    String url = text("url");
    try {
      if (path != null) {
        return atPath(path);
      } else if (url != null) {
        return atUrl(url.strip());
      }
    } catch (IllegalArgumentException e) {
      throw mistake(path != null ? "path" : "url", String.valueOf(e.getMessage()));
    }
    throw Manifest.mistake(file, line, "this repository needs a path or a url");
  }

  /** Beside a path, the url is never opened. */
  private @Nullable String link(Location location) {
    String url = text("url");
    if (url == null || text("path") == null) {
      return null;
    } else if (location instanceof Location.Indexed || !GitUrl.matches(url.strip())) {
      throw mistake(
          "url",
          "with both, path is on this machine and url is that of its repository, such as https://host/team/app");
    }
    return Credentials.removeFromUrl(url.strip());
  }

  private Location atUrl(String url) {
    if (Location.Indexed.matches(url)) {
      return Location.Indexed.parse(url, index);
    } else if (!GitUrl.matches(url) && !GitUrl.isAlias(url)) {
      throw mistake("url", "url must start with https://, ssh://, file://, user@host: or pypi:");
    }
    return new Location.Remote(new GitUrl(url));
  }

  private Location atPath(String text) {
    Path path =
        text.startsWith("~/")
            ? Path.of(System.getProperty("user.home"), text.substring(2))
            : file.resolveSibling(text);
    if (!Files.exists(path) && Location.Indexed.matches(text)) {
      return Location.Indexed.parse(text, index);
    } else if (!Files.exists(path) && GitUrl.matches(text)) {
      throw mistake("path", "this is a URL, so its key is url");
    }
    return Location.of(path);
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
