package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.callablecensus.pipeline.CensusException;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of a run into sources. */
public final class Sources {
  private static final String MANIFEST = "corpus.toml";

  private Sources() {}

  /**
   * Resolves arguments. The revision and date apply to the sources that have neither of their own.
   */
  public static List<Source> resolve(
      List<String> arguments, @Nullable String rev, @Nullable LocalDate asOf) {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (Source source : resolve(arguments.get(i), "argument " + i)) {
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

  private static List<Source> resolve(String argument, String series) {
    if (GitUrl.matches(argument)) {
      GitUrl url = new GitUrl(argument);
      return List.of(unnamed(new Location.Remote(url), series, url.toString()));
    }
    try {
      if (argument.isEmpty()) {
        throw new IllegalArgumentException("a source is an empty string");
      }
      Path path = Path.of(argument);
      Path manifest = Files.isDirectory(path) ? path.resolve(MANIFEST) : path;
      if (manifest.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
          && Files.isRegularFile(manifest)) {
        return Manifest.read(manifest, series);
      }
      Location location = Location.of(path);
      // The releases of one package form a series however they are listed.
      return List.of(
          unnamed(location, location instanceof Location.Archive ? "archives" : series, argument));
    } catch (IllegalArgumentException e) {
      throw CensusException.usage(e.getMessage() + ".");
    }
  }

  private static Source unnamed(Location location, String series, String origin) {
    return new Source(location, null, null, null, null, PathFilter.ALL, series, origin);
  }
}
