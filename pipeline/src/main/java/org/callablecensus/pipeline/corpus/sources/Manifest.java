package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a corpus.toml: an optional description, and a list of {@code [[repository]]} tables. */
final class Manifest {
  private static final String REPOSITORY = "repository";
  private static final String DESCRIPTION = "description";

  private final String series;
  private final IndexChooser index;
  private final List<Source> sources = new ArrayList<>();

  /** The line of each entry, by its date and name, which two entries must not share. */
  private final Map<String, Integer> lines = new HashMap<>();

  private @Nullable String description;

  private Manifest(String series, IndexChooser index) {
    this.series = series;
    this.index = index;
  }

  static List<Source> read(Path file, String series, IndexChooser index) {
    Manifest manifest = new Manifest(series, index);
    TomlPart.readInParts(file, "[[" + REPOSITORY + "]]", manifest::add);
    return manifest.sources;
  }

  private void add(TomlPart part) {
    TomlTable toml = part.table();
    for (String key : toml.keySet()) {
      if (!key.equals(REPOSITORY) && !key.equals(DESCRIPTION)) {
        throw part.mistake(
            key,
            "'"
                + key
                + "' is unknown here; a manifest is a description and a list of [[repository]] tables");
      }
    }
    if (toml.contains(DESCRIPTION)) {
      description = part.text(DESCRIPTION);
    }
    if (!toml.contains(REPOSITORY)) {
      throw part.mistake("there is no [[repository]] table");
    }
    String notTables = "start each repository with [[repository]], in double brackets";
    if (!(toml.get(REPOSITORY) instanceof TomlArray tables) || tables.isEmpty()) {
      throw part.mistake(REPOSITORY, notTables);
    }
    for (int i = 0; i < tables.size(); i++) {
      if (!(tables.get(i) instanceof TomlTable table)) {
        throw part.mistake(REPOSITORY, notTables);
      }
      addEntry(part.inner(table, tables.inputPositionOf(i)));
    }
  }

  private void addEntry(TomlPart entry) {
    Source source = new ManifestEntry(entry, index).toSource(series, description);
    // A release has a date of its own, and a revision has the date of its commit.
    boolean datesItself =
        source.date() == null && (source.rev() != null || source.location().isRelease());
    String name = source.repository();
    Integer twin =
        datesItself || source.isNamedByPackage()
            ? null
            : lines.put(source.date() + " " + name, entry.line());
    if (twin != null) {
      throw entry.mistake(
          "line " + twin + " names " + name + " too; give each entry of a series its own date");
    }
    sources.add(source);
  }
}
