package org.callablecensus.pipeline.storage.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

/** Keeps docs/tables.md true to the schemas. {@code -Ddocs.update} rewrites its reference part. */
class TableReferenceTest {
  private static final Path PAGE = Path.of("../docs/tables.md");
  private static final String MARK =
      "<!-- TableReferenceTest writes the rest from the schemas. -->\n";

  @Test
  void theReferenceIsWhatTheSchemasSay() throws IOException {
    String page = Files.readString(PAGE);
    StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf(MARK)) + MARK);
    for (Table table : Table.values()) {
      Schema schema = table.mapping().schema();
      expected.append("\n## `%s`\n\n%s\n\n".formatted(table.label(), markdown(schema.getDoc())));
      expected.append("| column | type | meaning |\n| --- | --- | --- |\n");
      for (Schema.Field field : ownFields(schema)) {
        assertThat(field.doc()).as(field.name()).isNotBlank();
        String doc = markdown(field.doc());
        expected.append("| `%s` | %s | %s |\n".formatted(field.name(), type(field.schema()), doc));
      }
    }
    if (System.getProperty("docs.update") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(PAGE).content().as("rewrite it with -Ddocs.update").isEqualTo(expected.toString());
  }

  /** All but the columns that the top of the page describes once. */
  private static List<Schema.Field> ownFields(Schema schema) {
    List<String> common =
        schema.getField("line") == null
            ? List.of("repository", "as_of")
            : List.of("repository", "as_of", "path", "col", "cell");
    assertThat(schema.getFields()).extracting(Schema.Field::name).containsAll(common);
    return schema.getFields().stream().filter(field -> !common.contains(field.name())).toList();
  }

  private static String markdown(String doc) {
    return doc.replaceAll("[|*<]", "\\\\$0").replaceAll("__\\w+__", "`$0`");
  }

  private static String type(Schema schema) {
    return switch (schema.getType()) {
      case UNION -> type(schema.getTypes().get(1)) + "?";
      case ARRAY -> "list of " + type(schema.getElementType());
      default ->
          schema.getLogicalType() == null
              ? schema.getName()
              : schema.getLogicalType().getName().replace("-micros", "");
    };
  }
}
