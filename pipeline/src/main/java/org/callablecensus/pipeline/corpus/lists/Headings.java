package org.callablecensus.pipeline.corpus.lists;

import java.util.List;
import java.util.Locale;

/** Knows the columns of a table, and the keys of JSON, by their names. */
final class Headings {
  /** The likeliest first, for a table that has several. */
  private static final List<String> PROJECT =
      List.of(
          "project",
          "projectname",
          "package",
          "packagename",
          "url",
          "repository",
          "repo",
          "name",
          "projects",
          "packages");

  private static final List<String> DOWNLOADS =
      List.of("downloadcount", "downloads", "numdownloads", "count");

  private Headings() {}

  /** The place of the heading over the packages or URLs, or -1. */
  static int project(List<String> headings) {
    return find(PROJECT, headings);
  }

  /** The place of the heading over the numbers of downloads, or -1. */
  static int downloads(List<String> headings) {
    return find(DOWNLOADS, headings);
  }

  private static int find(List<String> wanted, List<String> headings) {
    List<String> plain =
        headings.stream()
            .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z0-9]", ""))
            .toList();
    return wanted.stream().mapToInt(plain::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }
}
