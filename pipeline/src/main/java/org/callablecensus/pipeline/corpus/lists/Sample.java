package org.callablecensus.pipeline.corpus.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.callablecensus.pipeline.Hashes;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.callablecensus.pipeline.corpus.sources.ManifestWriter;

/** Projects that were drawn from a list, with a sentence that says how. */
public final class Sample {
  private final List<Project> projects;
  private final String howDrawn;
  private final List<String> warnings;

  private Sample(ProjectList list, List<Project> projects, String howDrawn) {
    this.projects = projects;
    this.howDrawn = howDrawn;
    this.warnings = new ArrayList<>(list.warnings());
    if (!rangeNote().isEmpty()) {
      warnings.add(rangeNote());
    }
  }

  public static Sample all(ProjectList list) {
    String which = list.projects().size() == 1 ? "The " : "All ";
    return new Sample(list, list.projects(), which + whole(list) + ".");
  }

  /** The most downloaded projects, or the first ones of a list that does not count downloads. */
  public static Sample top(ProjectList list, int size) {
    if (size >= list.projects().size()) {
      return allInPlaceOf(size, list);
    }
    List<Project> ranked = list.hasDownloads() ? list.byDownloads() : list.projects();
    String which =
        list.hasDownloads() ? "The %s most downloaded of the %s." : "The first %s of the %s.";
    return new Sample(list, ranked.subList(0, size), which.formatted(number(size), whole(list)));
  }

  /**
   * The projects with the lowest SHA-256 of "SEED:NAME". Unlike a generator of random numbers, that
   * depends neither on Java nor on the list's order, and a larger sample holds the smaller one.
   */
  public static Sample random(ProjectList list, int size, long seed) {
    if (size >= list.projects().size()) {
      return allInPlaceOf(size, list);
    }
    Map<String, Project> byHash = new TreeMap<>();
    for (Project project : list.projects()) {
      byte[] hash = Hashes.sha256().digest((seed + ":" + project.identity()).getBytes(UTF_8));
      byHash.put(HexFormat.of().formatHex(hash), project);
    }
    Set<Project> drawn = byHash.values().stream().limit(size).collect(toSet());
    String how =
        "A random sample of %s of the %s, drawn with seed %s."
            .formatted(number(size), whole(list), seed);
    return new Sample(list, list.projects().stream().filter(drawn::contains).toList(), how);
  }

  /** A sentence for each way in which the sample is not quite what was asked for. */
  public List<String> warnings() {
    return warnings;
  }

  public String toManifest() {
    ManifestWriter manifest =
        new ManifestWriter().put("description", (howDrawn + " " + rangeNote()).strip());
    Map<String, Long> namesakes =
        projects.stream()
            .collect(groupingBy(project -> PackageNames.normalize(project.name()), counting()));
    for (Project project : projects) {
      manifest.repository().put("url", project.url());
      if (project instanceof Project.Repository git) {
        // Entries with one name would be counted as the history of one project.
        boolean isShared = namesakes.getOrDefault(PackageNames.normalize(git.name()), 0L) > 1;
        manifest.put("name", isShared ? git.identity() : null).put("rev", git.rev());
      }
    }
    return manifest.toString();
  }

  private String rangeNote() {
    long ranges =
        projects.stream()
            .filter(project -> project instanceof Project.Requirement named && named.hasRange())
            .count();
    if (ranges == 0) {
      return "";
    }
    return "The list gives a range of versions for %s, and the latest release is counted instead."
        .formatted(ranges == 1 ? "one package" : number(ranges) + " packages");
  }

  private static Sample allInPlaceOf(int size, ProjectList list) {
    Sample all = all(list);
    if (size > all.projects.size()) {
      all.warnings.add(
          "%s were asked for, but there are only the %s.".formatted(number(size), whole(list)));
    }
    return all;
  }

  /** Such as "15,000 packages in top.csv". */
  private static String whole(ProjectList list) {
    List<Project> all = list.projects();
    String noun =
        all.stream().allMatch(Project.Requirement.class::isInstance) ? "package" : "project";
    return number(all.size()) + " " + noun + (all.size() == 1 ? "" : "s") + " in " + list.title();
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
