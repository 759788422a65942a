package org.callablecensus.pipeline.storage.parquet;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** The name and the type of a column. */
public record Column(String name, Kind kind, boolean optional) {

  /** The types that a table may use. */
  public enum Kind {
    STRING(Type.BYTE_ARRAY),
    STRING_LIST(Type.BYTE_ARRAY),
    INT(Type.INT32),
    DATE(Type.INT32),
    LONG(Type.INT64),
    TIMESTAMP_MICROS(Type.INT64),
    BOOLEAN(Type.BOOLEAN);

    final Type physical;

    Kind(Type physical) {
      this.physical = physical;
    }
  }

  /** The fields of an Avro record. */
  public static List<Column> ofAvroSchema(String schema) {
    List<Column> columns = new ArrayList<>();
    for (JsonElement field :
        JsonParser.parseString(schema).getAsJsonObject().getAsJsonArray("fields")) {
      JsonElement type = field.getAsJsonObject().get("type");
      boolean optional = type.isJsonArray();
      columns.add(
          new Column(
              field.getAsJsonObject().get("name").getAsString(),
              kindOf(optional ? type.getAsJsonArray().get(1) : type),
              optional));
    }
    return columns;
  }

  /** The way from the root of the schema to its values. */
  List<String> path() {
    return kind == Kind.STRING_LIST ? List.of(name, "list", "element") : List.of(name);
  }

  /** Its part of the file's schema, depth first. */
  List<SchemaElement> elements() {
    SchemaElement leaf =
        new SchemaElement(kind == Kind.STRING_LIST ? "element" : name)
            .setType(kind.physical)
            .setRepetition_type(
                optional ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED);
    switch (kind) {
      case STRING, STRING_LIST ->
          leaf.setConverted_type(ConvertedType.UTF8)
              .setLogicalType(LogicalType.STRING(new StringType()));
      case DATE ->
          leaf.setConverted_type(ConvertedType.DATE)
              .setLogicalType(LogicalType.DATE(new DateType()));
      case TIMESTAMP_MICROS ->
          leaf.setConverted_type(ConvertedType.TIMESTAMP_MICROS)
              .setLogicalType(
                  LogicalType.TIMESTAMP(
                      new TimestampType(true, TimeUnit.MICROS(new MicroSeconds()))));
      case INT, LONG, BOOLEAN -> {}
    }
    if (kind != Kind.STRING_LIST) {
      return List.of(leaf);
    }
    return List.of(
        new SchemaElement(name)
            .setRepetition_type(FieldRepetitionType.REQUIRED)
            .setNum_children(1)
            .setConverted_type(ConvertedType.LIST)
            .setLogicalType(LogicalType.LIST(new ListType())),
        new SchemaElement("list")
            .setRepetition_type(FieldRepetitionType.REPEATED)
            .setNum_children(1),
        leaf);
  }

  private static Kind kindOf(JsonElement type) {
    if (type.isJsonObject() && type.getAsJsonObject().has("items")) {
      return Kind.STRING_LIST;
    }
    JsonElement name = type.isJsonObject() ? type.getAsJsonObject().get("logicalType") : type;
    return Kind.valueOf(name.getAsString().toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
