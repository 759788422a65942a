package org.callablecensus.reports.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.text.Json;

/**
 * A table as its {@code .avsc} file describes it.
 *
 * @param sinceMethod the first version of the method whose results have the table
 */
public record TableSchema(String name, int sinceMethod, List<Field> fields) {
  public static final List<String> NAMES =
      List.of(
          "snapshots",
          "files",
          "callables",
          "protocols",
          "callbacks",
          "call_sites",
          "passed",
          "spellings",
          "type_forms",
          "wrappers");

  public static final List<TableSchema> ALL = NAMES.stream().map(TableSchema::read).toList();

  /**
   * A column, in DuckDB's terms.
   *
   * @param absent the SQL for its value in an older result that lacks the column: the field's
   *     default, or else NULL
   */
  public record Field(String name, String type, String absent) {}

  private static TableSchema read(String name) {
    JsonNode schema;
    try {
      schema = Json.MAPPER.readTree(Resources.text("schemas/" + name + ".avsc"));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    List<Field> fields = new ArrayList<>();
    for (JsonNode field : schema.path("fields")) {
      String absent = field.has("default") ? field.get("default").toString() : "NULL";
      fields.add(
          new Field(
              field.path("name").asText(), type(field.path("type")), absent.replace('"', '\'')));
    }
    return new TableSchema(name, schema.path("since_method").asInt(1), fields);
  }

  private static String type(JsonNode avro) {
    if (avro.isArray()) {
      return type(avro.get(avro.size() - 1)); // A union of null and a type.
    } else if (avro.has("items")) {
      return type(avro.get("items")) + "[]";
    }
    // DuckDB knows Avro's other names: string, int, long, boolean and date.
    String name = avro.path("logicalType").asText(avro.asText());
    return name.equals("timestamp-micros") ? "timestamptz" : name;
  }
}
