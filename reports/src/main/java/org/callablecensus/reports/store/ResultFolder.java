package org.callablecensus.reports.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One result folder, as its {@code run.json} describes it.
 *
 * @param path the folder as the user named it
 * @param command the words of the command that wrote it
 */
public record ResultFolder(
    Path path,
    String toolVersion,
    List<String> command,
    List<Part> parts,
    List<Failure> failures,
    List<String> warnings) {

  public static final List<String> TABLES =
      List.of(
          "snapshots",
          "files",
          "callables",
          "protocols",
          "callbacks",
          "call_sites",
          "passed",
          "spellings",
          "type_forms");

  private static final int FORMAT_VERSION = 1;

  /** One Parquet file of a table, with what the run says it holds. Early runs gave no checksum. */
  public record Part(String table, Path file, long rows, long bytes, @Nullable String sha256) {}

  /** A repository that the run could not read. */
  public record Failure(String repository, String message) {}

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
      result = parse(folder, real, JsonParser.parseString(json).getAsJsonObject());
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException
        | InvalidPathException e) {
      throw new StoreException(manifest + " is damaged: " + reason(e), e);
    }
    Checksums.verify(result.parts);
    return result;
  }

  public List<Path> files(String table) {
    return parts.stream().filter(part -> part.table.equals(table)).map(Part::file).toList();
  }

  /** A run that was stopped while it moved a finished result into place left the rest here. */
  private static Path current(Path folder, String entry) {
    Path incoming = folder.resolve(".incoming").resolve(entry);
    return Files.exists(incoming) ? incoming : folder.resolve(entry);
  }

  private static ResultFolder parse(Path folder, Path real, JsonObject run) throws StoreException {
    int version = field(run, "format_version").getAsInt();
    if (version > FORMAT_VERSION) {
      throw new StoreException(
          "%s has format version %s, and this census reads up to version %s: use a newer census."
              .formatted(folder, version, FORMAT_VERSION));
    }
    List<Failure> failures = new ArrayList<>();
    for (JsonElement element : list(run, "failures")) {
      JsonObject failure = element.getAsJsonObject();
      failures.add(
          new Failure(
              field(failure, "repository").getAsString(), field(failure, "message").getAsString()));
    }
    return new ResultFolder(
        folder,
        field(run, "tool_version").getAsString(),
        strings(list(run, "command")),
        parts(current(real, "tables"), field(run, "tables").getAsJsonObject()),
        failures,
        strings(list(run, "warnings")));
  }

  private static List<Part> parts(Path tablesFolder, JsonObject tables) {
    List<Part> parts = new ArrayList<>();
    for (String table : TABLES) {
      JsonArray listed = list(tables, table);
      if (listed.isEmpty()) {
        throw new JsonParseException("it lists no file for the table " + table + ".");
      }
      for (JsonElement element : listed) {
        JsonObject part = element.getAsJsonObject();
        Path name = Path.of(field(part, "file").getAsString()).normalize();
        if (!name.startsWith(Path.of("tables", table))) {
          throw new JsonParseException(name + " lies outside tables/" + table + ".");
        }
        Path file = tablesFolder.resolve(name.subpath(1, name.getNameCount()));
        parts.add(
            new Part(
                table,
                file,
                field(part, "rows").getAsLong(),
                field(part, "bytes").getAsLong(),
                part.has("sha256") ? field(part, "sha256").getAsString() : null));
      }
    }
    return parts;
  }

  private static JsonElement field(JsonObject object, String name) {
    JsonElement value = object.get(name);
    if (value == null || value.isJsonNull()) {
      throw new JsonParseException("it has no " + name + ".");
    }
    return value;
  }

  private static JsonArray list(JsonObject object, String name) {
    return object.has(name) ? object.get(name).getAsJsonArray() : new JsonArray();
  }

  private static List<String> strings(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsString).toList();
  }

  /** Only our own messages are plain {@code JsonParseException}s; Gson's speak to programmers. */
  private static String reason(RuntimeException e) {
    return e.getClass() == JsonParseException.class
        ? String.valueOf(e.getMessage())
        : "it is not the JSON that a run writes.";
  }
}
