package org.callablecensus.pipeline.corpus.lists;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.lists.ProjectList.Place;
import org.callablecensus.pipeline.corpus.sources.TextFile;

/** Reads one project to a line: a plain list of names or URLs, or pip's requirements.txt. */
final class RequirementsList {
  private static final Pattern COMMENT = Pattern.compile("(?s)(^|\\s)#.*");
  private static final Pattern INCLUDE =
      Pattern.compile("(?:-r|--requirement[=\\s])\\s*[\"']?(.+?)[\"']?");
  private static final Pattern EDITABLE = Pattern.compile("^(?:-e|--editable[=\\s])\\s*");

  /**
   * What may follow a requirement: a marker such as {@code ; os_name == "nt"}, and pip's options.
   */
  private static final Pattern TAIL =
      Pattern.compile(
          ";[\\s(]*(?:[\\w.]+|\"[^\"]*\"|'[^']*')\\s*(?:[<>~!=]|in\\b|not\\b).*|\\s--[a-z].*");

  private static final int MAX_INCLUDED_FILES = 100;

  private final ProjectList list;
  private final Set<Path> seen = new HashSet<>();

  RequirementsList(ProjectList list) {
    this.list = list;
  }

  void read(Path file, String text) {
    seen.add(file.toAbsolutePath().normalize());
    List<String> lines =
        text.lines()
            .map(line -> COMMENT.matcher(ProjectList.trim(line)).replaceFirst("").strip())
            .toList();
    boolean isFirst = true;
    int next = 0;
    while (next < lines.size()) {
      Place place = new Place(file, next + 1);
      StringBuilder joined = new StringBuilder();
      String line;
      do {
        line = lines.get(next++);
        joined.append(line.replaceFirst("\\\\$", ""));
      } while (line.endsWith("\\") && next < lines.size());
      String requirement = joined.toString().strip();
      if (isFirst && requirement.matches("(?i)(project|package|name|url)s?")) {
        list.warn(
            place,
            "'"
                + requirement
                + "' looks like a heading, so it is left out; write pypi:"
                + requirement
                + " for the package");
      } else if (!requirement.isEmpty()) {
        readLine(place, requirement);
      }
      isFirst &= requirement.isEmpty();
    }
  }

  private void readLine(Place place, String line) {
    Matcher include = INCLUDE.matcher(line);
    String target = EDITABLE.matcher(line).replaceFirst("");
    if (include.matches()) {
      include(place, place.file().resolveSibling(include.group(1)));
    } else if (target.matches("(?s)--?[a-zA-Z].*")) {
      String option =
          target.startsWith("--") ? target.split("[=\\s]", 2)[0] : target.substring(0, 2);
      String advice =
          option.matches("-i|--(extra-)?index-url") ? "; census run has --index-url" : "";
      list.warn(place, "pip's option " + option + " is left out" + advice);
    } else if (target.matches("\\.\\.?([/\\[].*)?")
        || (!target.equals(line) && !target.contains("://"))) {
      list.warn(place, "a local project is left out; census run takes its folder as it is");
    } else {
      list.add(place, TAIL.matcher(target).replaceFirst(""), null);
    }
  }

  private void include(Place place, Path file) {
    if (!Files.isRegularFile(file)) {
      throw place.mistake("there is no file " + file);
    } else if (seen.size() > MAX_INCLUDED_FILES) {
      throw place.mistake("more than " + MAX_INCLUDED_FILES + " files include one another");
    } else if (!seen.contains(file.toAbsolutePath().normalize())) {
      read(file, TextFile.readLeniently(file));
    }
  }
}
