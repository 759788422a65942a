package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.callablecensus.pipeline.Credentials;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;

/** Reads one {@code [[repository]]} table of a manifest. {@link CorpusLock} writes them. */
record ManifestEntry(TomlPart toml, IndexChooser index) {
  private static final List<String> KEYS =
      List.of(
          "name",
          "path",
          "url",
          "rev",
          "date",
          "label",
          "include",
          "exclude",
          "sha256",
          "index",
          "date_is_guess",
          "pinned");

  Source toSource(String series, @Nullable String description) {
    for (String key : toml.table().keySet()) {
      if (!KEYS.contains(key)) {
        String hint =
            key.equals("description")
                ? "put it above the first [[repository]]"
                : "the keys are " + String.join(", ", KEYS);
        throw toml.mistake(key, "'" + key + "' is unknown; " + hint);
      }
    }
    Location location = location();
    if (toml.get("index") != null && !(location instanceof Location.Indexed)) {
      throw toml.mistake("index", "index needs a pypi: source");
    }
    return new Source(
        location,
        toml.text("name"),
        rev(location),
        date(),
        toml.text("label"),
        link(location),
        new PathFilter(patterns("include"), patterns("exclude")),
        series,
        toml.file() + ", line " + toml.line(),
        pin(location),
        description);
  }

  private @Nullable String rev(Location location) {
    String rev = toml.text("rev");
    if (rev == null || location.isGit()) {
      return rev;
    }
    throw toml.mistake(
        "rev",
        location instanceof Location.Indexed indexed
            ? "rev needs a git repository; a release is pinned as pypi:"
                + indexed.name()
                + "=="
                + rev
            : "rev needs a git repository, and " + toml.text("path") + " is not one");
  }

  private Pin pin(Location location) {
    String sha256 = toml.text("sha256");
    if (sha256 != null && !sha256.matches("\\p{XDigit}{64}")) {
      throw toml.mistake("sha256", "sha256 must be 64 hexadecimal digits");
    } else if (sha256 != null && (!location.isRelease() || location.hasHistory())) {
      throw toml.mistake("sha256", "sha256 needs an archive, or pypi:NAME==VERSION");
    }
    boolean dateIsGuess = toml.flag("date_is_guess", false);
    if (dateIsGuess && date() == null) {
      throw toml.mistake("date_is_guess", "date_is_guess needs a date");
    }
    boolean onDisk = !toml.flag("pinned", true);
    boolean hasFiles =
        location instanceof Location.Plain || (location instanceof Location.Git git && !git.bare());
    if (onDisk && (!hasFiles || toml.get("rev") != null)) {
      throw toml.mistake(
          "pinned",
          "pinned = false reads files on disk, so it needs the path of a folder and no rev");
    }
    return new Pin(sha256 == null ? null : sha256.toLowerCase(Locale.ROOT), dateIsGuess, onDisk);
  }

  private Location location() {
    String path = toml.exactText("path");
    String url = toml.text("url");
    try {
      if (path != null && !isMissingCopy(path)) {
        return atPath(path);
      } else if (url != null) {
        return atUrl(url);
      }
    } catch (IllegalArgumentException e) {
      throw toml.mistake(path != null ? "path" : "url", String.valueOf(e.getMessage()));
    }
    throw toml.mistake("this repository needs a path or a url");
  }

  /**
   * Whether the path is another machine's copy of the url. A full commit id names the same files in
   * both, so the url can stand in.
   */
  private boolean isMissingCopy(String path) {
    String rev = toml.text("rev");
    return toml.get("url") != null
        && rev != null
        && ObjectId.isId(rev)
        && !Files.exists(resolve(path));
  }

  /** The url that links lead to, where the entry has a path to read. */
  private @Nullable String link(Location location) {
    String url = toml.text("url");
    if (url == null || toml.get("path") == null) {
      return null;
    } else if (location instanceof Location.Indexed || !GitUrl.matches(url)) {
      throw toml.mistake(
          "url",
          "with both, path is on this machine and url is that of its repository, such as https://host/team/app");
    }
    return Credentials.removeFromUrl(url);
  }

  private Location atUrl(String url) {
    if (Location.Indexed.matches(url)) {
      return inIndex(url);
    } else if (!GitUrl.matches(url) && !GitUrl.isAlias(url)) {
      throw toml.mistake(
          "url", "url must start with https://, ssh://, file://, user@host: or pypi:");
    }
    return new Location.Remote(new GitUrl(url));
  }

  private Location atPath(String text) {
    Path path = resolve(text);
    if (!Files.exists(path) && Location.Indexed.matches(text)) {
      return inIndex(text);
    } else if (!Files.exists(path) && GitUrl.matches(text)) {
      throw toml.mistake("path", "this is a URL, so its key is url");
    }
    return Location.of(path);
  }

  private Location inIndex(String text) {
    String named = toml.text("index");
    if (named != null && !PackageIndex.isUrl(named)) {
      throw toml.mistake("index", "index must be an http:// or https:// URL");
    }
    return Location.Indexed.parse(text, () -> index.choose(named));
  }

  private Path resolve(String path) {
    return path.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), path.substring(2))
        : toml.file().resolveSibling(path);
  }

  private @Nullable LocalDate date() {
    Object value = toml.get("date");
    try {
      return value == null ? null : Days.parse(value.toString());
    } catch (DateTimeParseException e) {
      throw toml.mistake("date", "date must be a day, written like 2021-06-20");
    }
  }

  private List<String> patterns(String key) {
    Object value = toml.get(key);
    if (value == null) {
      return List.of();
    }
    List<String> patterns = new ArrayList<>();
    for (Object element : value instanceof TomlArray array ? array.toList() : List.of(value)) {
      if (!(element instanceof String pattern)) {
        throw toml.mistake(key, key + " must be a list of patterns, each in quotes");
      }
      if (!PathFilter.isValid(pattern)) {
        throw toml.mistake(key, "'" + pattern + "' is not a valid pattern");
      }
      patterns.add(pattern);
    }
    return patterns;
  }
}
