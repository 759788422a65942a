package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.callablecensus.pipeline.CensusException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a corpus.toml: a list of {@code [[repository]]} tables. */
final class Manifest {
  private static final List<String> REPOSITORY = List.of("repository");

  private Manifest() {}

  static List<Source> read(Path file, String series, Supplier<PackageIndex> index) {
    TomlParseResult toml = parse(file);
    for (String key : toml.keySet()) {
      if (!REPOSITORY.contains(key)) {
        throw mistake(
            file,
            ManifestEntry.line(toml, key),
            "'" + key + "' is unknown here; a manifest is a list of [[repository]] tables");
      }
    }
    if (toml.isEmpty()) {
      throw mistake(file, 1, "there is no [[repository]] table");
    }
    if (!(toml.get(REPOSITORY) instanceof TomlArray tables) || tables.isEmpty()) {
      throw notTables(file, toml);
    }
    List<Source> sources = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    for (int i = 0; i < tables.size(); i++) {
      if (!(tables.get(i) instanceof TomlTable table)) {
        throw notTables(file, toml);
      }
      int line = tables.inputPositionOf(i).line();
      Source source = new ManifestEntry(file, table, line, index).toSource(series);
      // A release has a date of its own, and a revision that of its commit.
      boolean datesItself =
          source.date() == null && (source.rev() != null || source.location().isRelease());
      String name = source.repository();
      Integer twin =
          datesItself || source.namesItself() ? null : lines.put(source.date() + " " + name, line);
      if (twin != null) {
        String advice = "give each entry of a series its own date";
        throw mistake(file, line, "line " + twin + " names " + name + " too; " + advice);
      }
      sources.add(source);
    }
    return sources;
  }

  static CensusException mistake(Path file, int line, String what) {
    return CensusException.usage(file + ", line " + line + ": " + what + ".");
  }

  static TomlParseResult parse(Path file) {
    TomlParseResult toml = Toml.parse(ManifestText.read(file));
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw mistake(file, error.position().line(), String.valueOf(error.getMessage()));
    }
    return toml;
  }

  private static CensusException notTables(Path file, TomlTable toml) {
    return mistake(
        file,
        ManifestEntry.line(toml, "repository"),
        "start each repository with [[repository]], in double brackets");
  }
}
