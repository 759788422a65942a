package org.callablecensus.pipeline.corpus.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.pipeline.CensusException;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a user's proposal from TOML. Each mistake names the file and the line. */
public final class ProposalFile {
  private static final List<String> KEYS =
      List.of("name", "description", "like", "template", "cannot");

  private final TomlPart part;
  private final TomlTable toml;

  private ProposalFile(Path file) {
    this.part = TomlPart.read(file);
    this.toml = part.table();
  }

  /** One proposal for each file, in order. */
  public static List<CustomProposal> readAll(List<Path> files) {
    List<CustomProposal> all = new ArrayList<>();
    for (Path path : files) {
      ProposalFile file = new ProposalFile(path);
      CustomProposal proposal = file.read();
      int earlier = all.stream().map(CustomProposal::name).toList().indexOf(proposal.name());
      if (earlier >= 0) {
        throw file.mistake("name", "is already used by " + files.get(earlier));
      }
      all.add(proposal);
    }
    return all;
  }

  private CustomProposal read() {
    for (String key : toml.keySet()) {
      if (!KEYS.contains(key)) {
        throw mistake(key, "is not a key of a proposal; the keys are " + String.join(", ", KEYS));
      }
    }
    try {
      return new CustomProposal(
          text("name"),
          toml.contains("description") ? text("description") : null,
          text("like"),
          text("template"),
          toml.contains("cannot") ? texts("cannot") : List.of());
    } catch (CustomProposal.InvalidComponent e) {
      throw mistake(e.component, String.valueOf(e.getMessage()));
    }
  }

  private String text(String key) {
    if (!toml.contains(key)) {
      throw part.mistake("a proposal needs '" + key + "'");
    } else if (toml.get(key) instanceof String text
        && text.lines().count() <= 1
        && !text.endsWith("\n")) {
      return text;
    }
    throw mistake(key, "must be one line of text, in quotes");
  }

  private List<String> texts(String key) {
    if (toml.get(key) instanceof TomlArray array
        && array.toList().stream().allMatch(String.class::isInstance)) {
      return array.toList().stream().map(String.class::cast).toList();
    }
    throw mistake(key, "must be a list of names in quotes, such as [\"paramspec\"]");
  }

  private CensusException mistake(String key, String what) {
    return part.mistake(key, "'" + key + "' " + what);
  }
}
