package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.pipeline.CensusException;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of a run into sources. */
public final class Sources {
  private static final String MANIFEST = "corpus.toml";

  /** The releases of one package form a series however they are listed. */
  private static final String RELEASES = "releases";

  private Sources() {}

  /** Resolves arguments, with pip's index for packages. */
  public static List<Source> resolve(
      List<String> arguments, @Nullable String rev, @Nullable LocalDate asOf) {
    return resolve(arguments, rev, asOf, null);
  }

  /**
   * Resolves arguments. The revision and date apply to the sources that have neither of their own.
   *
   * @param indexUrl null for the index that pip is set to use
   */
  public static List<Source> resolve(
      List<String> arguments,
      @Nullable String rev,
      @Nullable LocalDate asOf,
      @Nullable String indexUrl) {
    return resolveWith(IndexChooser.withOption(indexUrl), arguments, rev, asOf);
  }

  /** Resolves arguments with an index that is given, so that pip is not asked. */
  public static List<Source> resolveWith(
      IndexChooser index, List<String> arguments, @Nullable String rev, @Nullable LocalDate asOf) {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (Source source : resolve(arguments.get(i), "argument " + i, index)) {
        sources.add(source.withDefaults(rev, asOf));
      }
    }
    Map<String, Source> byName = new HashMap<>();
    for (Source source : sources) {
      if (!source.isNamedByPackage()) {
        claimName(byName, source.repository(), source);
      }
    }
    return sources;
  }

  /**
   * What the manifests say about how their corpus was chosen, or null if none says. Sources that no
   * description covers are mentioned, so that a report never passes them off as part of a sample.
   */
  public static @Nullable String description(List<Source> sources) {
    List<String> given =
        sources.stream()
            .flatMap(source -> Stream.ofNullable(source.description()))
            .distinct()
            .toList();
    if (given.isEmpty()) {
      return null;
    }
    long others = sources.stream().filter(source -> source.description() == null).count();
    String rest =
        others == 1
            ? " One other source was counted too."
            : " " + others + " other sources were counted too.";
    return String.join(" ", given) + (others == 0 ? "" : rest);
  }

  /** Notes that a source has this name, and refuses it if an unrelated source has it too. */
  public static void claimName(Map<String, Source> owners, String name, Source source) {
    Source owner = owners.putIfAbsent(name, source);
    if (owner != null && !owner.series().equals(source.series())) {
      throw CensusException.usage(
          "%s and %s are both named %s; list them in a %s under different names."
              .formatted(owner.origin(), source.origin(), name, MANIFEST));
    }
  }

  /** Resolves one argument. A path that exists wins, even if it looks like a URL. */
  private static List<Source> resolve(String argument, String series, IndexChooser index) {
    try {
      if (argument.isEmpty()) {
        throw new IllegalArgumentException("a source is an empty string");
      }
      Path path = Path.of(argument);
      if (!Files.exists(path) && Location.Indexed.matches(argument)) {
        return List.of(
            unnamed(
                Location.Indexed.parse(argument, () -> index.choose(null)), RELEASES, argument));
      } else if (!Files.exists(path) && (GitUrl.matches(argument) || GitUrl.isAlias(argument))) {
        GitUrl url = new GitUrl(argument);
        return List.of(unnamed(new Location.Remote(url), series, url.toString()));
      }
      Path manifest = Files.isDirectory(path) ? path.resolve(MANIFEST) : path;
      if (manifest.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
          && Files.isRegularFile(manifest)) {
        return Manifest.read(manifest, series, index);
      }
      Location location = Location.of(path);
      return List.of(unnamed(location, location.isRelease() ? RELEASES : series, argument));
    } catch (IllegalArgumentException e) {
      throw CensusException.usage(e.getMessage() + ".");
    }
  }

  private static Source unnamed(Location location, String series, String origin) {
    return new Source(location, null, null, null, null, null, PathFilter.ALL, series, origin);
  }
}
