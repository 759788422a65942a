package org.callablecensus.pipeline.storage.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the way from a record to Parquet against an independent reader, DuckDB. */
class RowMappingTest {
  private static final Schema SCHEMA =
      SchemaBuilder.record("t")
          .fields()
          .requiredString("repository")
          .requiredInt("as_of")
          .optionalString("some_text")
          .optionalLong("large")
          .optionalString("category")
          .name("features")
          .type()
          .optional()
          .array()
          .items()
          .stringType()
          .endRecord();

  public record Sample(String someText, Long large, Category category, List<Feature> features) {}

  @Test
  void nullsListsAndAnyTextComeBack(@TempDir Path temp) throws Exception {
    List<Sample> rows =
        List.of(
            new Sample(
                "日é", 1L << 40, Category.COMPLEX, List.of(Feature.KEYWORD_ONLY, Feature.NAMED)),
            new Sample(null, null, null, null),
            new Sample("x", -1L, Category.SHORTHAND, List.of()));
    RowMapping mapping = new RowMapping(Sample.class, SCHEMA);
    Path file = temp.resolve("t.parquet");
    try (ParquetWriter<GenericRecord> writer =
        TableWriter.open(SCHEMA, new LocalOutputFile(file))) {
      for (Sample row : rows) {
        GenericRecord record =
            mapping.read(AvroBytes.decoder(AvroBytes.of(out -> mapping.write(row, out))), null);
        assertThat(mapping.toRow(record)).isEqualTo(row);
        writer.write(record);
      }
    }

    String columns =
        "concat_ws(' ', some_text, large, category, coalesce(features::VARCHAR, 'none'))";
    assertThat(
            Fixtures.query(
                Fixtures.FORMAT_1_RESULT, "SELECT %s FROM '%s'".formatted(columns, file)))
        .containsExactly(
            "\"日é 1099511627776 complex [keyword_only, named]\"", "none", "x -1 shorthand []");
  }

  @Test
  void aRecordAndASchemaThatDifferAreRefused() {
    record Partial(String someText) {}

    assertThatThrownBy(() -> new RowMapping(Partial.class, SCHEMA))
        .hasMessageContaining("lacks a field");
    assertThatThrownBy(() -> new RowMapping(FileRow.class, SCHEMA)).hasMessage("path");
  }
}
