package org.callablecensus.pipeline.corpus.lists;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.sources.TextFile;
import org.jspecify.annotations.Nullable;

/** The projects that a list names, each once and in the list's order. The three readers fill it. */
public final class ProjectList {
  /** A line of a file. */
  record Place(Path file, int line) {
    CensusException mistake(String what) {
      return TextFile.mistake(file, line, what);
    }
  }

  /** {@code downloads} is as the list writes it, and null if the list has no such column. */
  private record Entry(Project project, @Nullable String downloads, Place place) {}

  private final Path file;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable String updated;

  private ProjectList(Path file) {
    this.file = file;
  }

  /** Reads JSON, a table or one project to a line, whichever the file turns out to hold. */
  public static ProjectList read(Path file) {
    String text = TextFile.readLeniently(file);
    if (text.startsWith("PK\3\4") || text.contains("\0")) {
      throw CensusException.usage(file + " is not a text file; save a spreadsheet as CSV.");
    }
    ProjectList list = new ProjectList(file);
    if (Stream.of("{", "[", "//", "/*").anyMatch(text.stripLeading()::startsWith)) {
      JsonList.read(file, text, list);
    } else if (!TableList.readIfTable(file, text, list)) {
      new RequirementsList(list).read(file, text);
    }
    if (list.entries.isEmpty()) {
      throw CensusException.usage(file + " names no package and no repository.");
    }
    return list;
  }

  /** A sentence for each line that was left out or changed. */
  public List<String> warnings() {
    return warnings;
  }

  void add(Place place, String text, @Nullable String downloads) {
    Project project;
    try {
      project = Project.parse(trim(text));
    } catch (IllegalArgumentException e) {
      throw place.mistake(String.valueOf(e.getMessage()));
    }
    Entry earlier = entries.putIfAbsent(project.identity(), new Entry(project, downloads, place));
    if (earlier != null) {
      String otherFile = earlier.place.file.equals(place.file) ? "" : " of " + earlier.place.file;
      warn(
          place,
          "%s is already on line %s%s, so this line is left out"
              .formatted(project.name(), earlier.place.line, otherFile));
    } else if (project instanceof Project.Repository git
        && !git.url().equals(git.remote().secret())) {
      warn(
          place,
          "the URL's password or token is left out; give it to git in a credential helper or ~/.netrc");
    }
  }

  void warn(Place place, String what) {
    warnings.add(place.file + ", line " + place.line + ": " + what + ".");
  }

  void setUpdated(String day) {
    updated = day;
  }

  /** The file's name, with the day on which the list was made if it says. */
  String title() {
    return file.getFileName() + (updated == null ? "" : " (updated " + updated + ")");
  }

  List<Project> projects() {
    return entries.values().stream().map(Entry::project).toList();
  }

  boolean hasDownloads() {
    return entries.values().stream().anyMatch(entry -> entry.downloads != null);
  }

  /** The most downloaded first, since a spreadsheet may have sorted the rows in another way. */
  List<Project> byDownloads() {
    Map<Project, BigDecimal> counts = new HashMap<>();
    entries.values().forEach(entry -> counts.put(entry.project, downloads(entry)));
    return projects().stream()
        .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
        .toList();
  }

  /** Removes the spaces around a text, with the invisible ones that come with pasting. */
  static String trim(String text) {
    return text.replaceAll("[\\p{Z}\\u200B\\uFEFF]", " ").strip();
  }

  /** A count is whole, so a mark before three digits separates thousands in any language. */
  private static BigDecimal downloads(Entry entry) {
    String text = entry.downloads == null ? "" : trim(entry.downloads).replaceFirst("^['+]", "");
    String whole = text.replaceFirst("[.,]0{1,2}$", "");
    if (whole.matches("\\d{1,30}|\\d{1,3}([^\\p{Alnum}-]\\d{2,3}){0,9}[^\\p{Alnum}-]\\d{3}")) {
      return new BigDecimal(whole.replaceAll("\\D", ""));
    } else if (text.matches("\\d([.,]\\d{1,30})?[eE]\\+?\\d{1,2}")) {
      return new BigDecimal(text.replace(',', '.'));
    }
    throw entry.place.mistake(
        "--top needs the downloads of %s as a whole number, not '%s'"
            .formatted(entry.project.name(), text));
  }
}
