package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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
    // Asking pip takes a second, so it is done when a source needs it, and once.
    Map<String, PackageIndex> asked = new HashMap<>();
    Function<String, PackageIndex> ask = url -> new PipSettings(System.getenv()).index(url);
    return resolveWith(() -> asked.computeIfAbsent(indexUrl, ask), arguments, rev, asOf);
  }

  /** Resolves arguments with an index that is given, so that pip is not asked. */
  public static List<Source> resolveWith(
      Supplier<PackageIndex> index,
      List<String> arguments,
      @Nullable String rev,
      @Nullable LocalDate asOf) {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (Source source : resolve(arguments.get(i), "argument " + i, index)) {
        sources.add(source.withDefaults(rev, asOf));
      }
    }
    Map<String, Source> byName = new HashMap<>();
    for (Source source : sources) {
      if (!source.namesItself()) {
        claimName(byName, source.repository(), source);
      }
    }
    return sources;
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

  /** What is on disk under a name comes first, however much the name looks like a URL. */
  private static List<Source> resolve(
      String argument, String series, Supplier<PackageIndex> index) {
    try {
      if (argument.isEmpty()) {
        throw new IllegalArgumentException("a source is an empty string");
      }
      Path path = Path.of(argument);
      if (!Files.exists(path) && Location.Indexed.matches(argument)) {
        return List.of(unnamed(Location.Indexed.parse(argument, index), RELEASES, argument));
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
