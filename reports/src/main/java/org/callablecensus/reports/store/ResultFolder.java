package org.callablecensus.reports.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.callablecensus.reports.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * One result folder, as its {@code run.json} describes it.
 *
 * @param path the folder as the user named it
 * @param command the words of the command that wrote it
 * @param description how the corpus was chosen, if its manifest says
 * @param hasLock whether the folder has a {@link #LOCK}, as all but older results do
 * @param proposals the user's own proposals, which the run was given with {@code --proposal}
 */
public record ResultFolder(
    Path path,
    String toolVersion,
    List<String> command,
    @Nullable String description,
    boolean hasLock,
    List<OwnProposal> proposals,
    List<Part> parts,
    List<Failure> failures,
    List<String> warnings) {

  /** The manifest in a result that pins its snapshots. */
  public static final String LOCK = "corpus.lock.toml";

  private static final int FORMAT_VERSION = 1;
  private static final String NOT_OURS = "it is not the JSON that a run writes.";

  /** One Parquet file of a table, with what the run says it holds. Early runs gave no checksum. */
  public record Part(String table, Path file, long rows, long bytes, @Nullable String sha256) {}

  /**
   * A repository that the run could not read.
   *
   * @param label its label, which is empty if it has none, and null if the run did not record it
   */
  public record Failure(String repository, String message, @Nullable String label) {}

  /**
   * A proposal from a user's file.
   *
   * @param description empty if the file gave none
   * @param syntax all that decides its spellings, for comparing the proposals of two runs
   */
  public record OwnProposal(String name, String description, List<JsonNode> syntax) {}

  /** Reads {@code run.json} and checks that every file it lists is there, unchanged. */
  public static ResultFolder read(Path folder) throws StoreException {
    if (!Files.isDirectory(folder)) {
      throw new StoreException(
          folder + (Files.exists(folder) ? " is not a folder." : " does not exist."));
    }
    Path manifest = current(folder, "run.json");
    if (!Files.exists(manifest)) {
      throw new StoreException(folder + " is not a census result: it has no run.json.");
    }
    String json;
    Path real;
    try {
      json = Files.readString(manifest);
      // DuckDB names a file that it finds by a glob without the "." and ".." in its path.
      real = folder.toRealPath();
    } catch (IOException e) {
      throw new StoreException(manifest + " cannot be read: " + e, e);
    }
    ResultFolder result;
    try {
      result = parse(folder, real, Json.MAPPER.readTree(json));
    } catch (JsonProcessingException | InvalidPathException e) {
      throw new StoreException(manifest + " is damaged: " + NOT_OURS, e);
    } catch (IllegalArgumentException e) {
      throw new StoreException(manifest + " is damaged: " + e.getMessage(), e);
    }
    Checksums.verify(result.parts);
    return result;
  }

  public List<Path> files(String table) {
    return parts.stream().filter(part -> part.table.equals(table)).map(Part::file).toList();
  }

  /**
   * Finds an entry of a result. A run moves its result out of {@code .incoming} entry by entry, so
   * after an interrupted move the newest copy may still be there.
   */
  private static Path current(Path folder, String entry) {
    Path incoming = folder.resolve(".incoming").resolve(entry);
    return Files.exists(incoming) ? incoming : folder.resolve(entry);
  }

  private static ResultFolder parse(Path folder, Path real, JsonNode run) throws StoreException {
    int version = field(run, "format_version", JsonNode::isInt).asInt();
    if (version > FORMAT_VERSION) {
      throw new StoreException(
          "%s has format version %s, and this census reads up to version %s: use a newer census."
              .formatted(folder, version, FORMAT_VERSION));
    }
    List<Failure> failures = new ArrayList<>();
    for (JsonNode failure : list(run, "failures")) {
      String label = failure.has("label") ? failure.get("label").asText("") : null;
      failures.add(new Failure(text(failure, "repository"), text(failure, "message"), label));
    }
    List<OwnProposal> proposals = new ArrayList<>();
    for (JsonNode proposal : list(run, "proposals")) {
      proposals.add(
          new OwnProposal(
              text(proposal, "name"),
              proposal.path("description").asText(""),
              List.of(proposal.path("like"), proposal.path("template"), proposal.path("cannot"))));
    }
    return new ResultFolder(
        folder,
        text(run, "tool_version"),
        list(run, "command").stream().map(JsonNode::asText).toList(),
        run.hasNonNull("description") ? text(run, "description") : null,
        Files.exists(current(folder, LOCK)),
        proposals,
        parts(current(real, "tables"), field(run, "tables", JsonNode::isObject)),
        failures,
        list(run, "warnings").stream().map(JsonNode::asText).toList());
  }

  private static List<Part> parts(Path tablesFolder, JsonNode tables) {
    List<Part> parts = new ArrayList<>();
    for (TableSchema schema : TableSchema.ALL) {
      String table = schema.name();
      if (list(tables, table).isEmpty() && schema.sinceMethod() == 1) {
        throw new IllegalArgumentException("it lists no file for the table " + table + ".");
      }
      for (JsonNode part : list(tables, table)) {
        Path name = Path.of(text(part, "file")).normalize();
        if (!name.startsWith(Path.of("tables", table))) {
          throw new IllegalArgumentException(name + " lies outside tables/" + table + ".");
        }
        parts.add(
            new Part(
                table,
                tablesFolder.resolve(name.subpath(1, name.getNameCount())),
                field(part, "rows", JsonNode::isNumber).asLong(),
                field(part, "bytes", JsonNode::isNumber).asLong(),
                part.has("sha256") ? text(part, "sha256") : null));
      }
    }
    return parts;
  }

  private static JsonNode field(JsonNode object, String name, Predicate<JsonNode> isRight) {
    if (!isRight.test(object.path(name))) {
      throw new IllegalArgumentException(
          object.isObject() && !object.hasNonNull(name) ? "it has no " + name + "." : NOT_OURS);
    }
    return object.path(name);
  }

  private static String text(JsonNode object, String name) {
    return field(object, name, JsonNode::isTextual).asText();
  }

  private static List<JsonNode> list(JsonNode object, String name) {
    List<JsonNode> elements = new ArrayList<>();
    if (object.has(name)) {
      field(object, name, JsonNode::isArray).forEach(elements::add);
    }
    return elements;
  }
}
