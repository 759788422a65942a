package org.callablecensus.pipeline.storage.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.jspecify.annotations.Nullable;

/** The content of run.json, which readers check the tables against. */
public record RunRecord(
    int formatVersion,
    String toolVersion,
    List<String> command,
    @Nullable String description,
    List<CustomProposal> proposals,
    String startedAt,
    Counts counts,
    Map<String, Double> seconds,
    Map<String, List<TableFile>> tables,
    List<Failure> failures,
    List<String> warnings) {

  private static final String NAME = "run.json";

  /**
   * How much work there was.
   *
   * @param snapshotsReused the snapshots whose rows an earlier run had made
   * @param files the rows of the files table
   * @param filesLeftOut those of them whose status is not ok
   * @param filesParsed the distinct contents that this run parsed
   * @param filesFromCache the distinct contents that an earlier run had parsed
   */
  public record Counts(
      int snapshots,
      int snapshotsReused,
      long files,
      long filesLeftOut,
      long filesParsed,
      long filesFromCache) {}

  /** One Parquet file, by its path in the result folder. */
  public record TableFile(String file, long rows, long bytes, String sha256) {}

  public void writeInto(Path folder) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    String json =
        new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .writer(new DefaultPrettyPrinter(separators).withArrayIndenter(new DefaultIndenter()))
            .writeValueAsString(this);
    Files.write(folder.resolve(NAME), (json + "\n").getBytes(UTF_8));
  }

  /** The format version of the result in a folder, or 0 if it has no run.json of ours. */
  static int formatVersion(Path folder) {
    try {
      JsonNode run = new ObjectMapper().readTree(Files.readAllBytes(folder.resolve(NAME)));
      return run.has("tool_version") && run.has("tables")
          ? Math.max(0, run.path("format_version").asInt())
          : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
