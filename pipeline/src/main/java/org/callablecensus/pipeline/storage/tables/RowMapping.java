package org.callablecensus.pipeline.storage.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * Turns the Java records of one table into Avro's and back. Components and fields pair up by name,
 * {@code isClass} with {@code is_class}, and an enum's constants are stored in lower case.
 */
public final class RowMapping {
  /**
   * This field and the next name a snapshot. The Java records lack them, so they are written blank
   * and filled in by {@link TableSlice}.
   */
  static final String REPOSITORY = "repository";

  static final String AS_OF = "as_of";

  private final Class<? extends Record> rowType;
  private final Schema schema;
  private final List<Column> columns = new ArrayList<>();
  private final RecordEncoder encoder;
  private final DatumReader<GenericRecord> reader;

  private record Column(RecordComponent component, Schema.Field field) {}

  RowMapping(Class<? extends Record> rowType, Schema schema) {
    this.rowType = rowType;
    this.schema = schema;
    this.reader = new GenericDatumReader<>(schema);
    Map<String, RecordComponent> components = new HashMap<>();
    for (RecordComponent component : rowType.getRecordComponents()) {
      String name = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
      components.put(name, component);
      columns.add(new Column(component, requireNonNull(schema.getField(name), name)));
    }
    if (columns.size() + 2 != schema.getFields().size()) {
      throw new IllegalStateException(rowType + " lacks a field of its schema");
    }
    this.encoder = new RecordEncoder(schema, components);
  }

  public Schema schema() {
    return schema;
  }

  /** Writes a row in Avro's binary encoding. */
  public void write(Object row, Encoder out) throws IOException {
    encoder.write(row, out);
  }

  /** Reads what {@link #write} wrote, into {@code reused} if there is one. */
  public GenericRecord read(Decoder in, @Nullable GenericRecord reused) throws IOException {
    return reader.read(reused, in);
  }

  public Record toRow(GenericRecord record) {
    Class<?>[] types = new Class<?>[columns.size()];
    @Nullable Object[] arguments = new Object[columns.size()];
    for (int i = 0; i < types.length; i++) {
      Column column = columns.get(i);
      types[i] = column.component.getType();
      arguments[i] = fromAvro(record.get(column.field.pos()), column.component.getGenericType());
    }
    try {
      return rowType.getConstructor(types).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static @Nullable Object fromAvro(@Nullable Object value, Type type) {
    if (value instanceof List<?> list) {
      Type element = ((ParameterizedType) type).getActualTypeArguments()[0];
      return list.stream().map(item -> fromAvro(item, element)).toList();
    } else if (value instanceof Long micros && type.equals(Instant.class)) {
      return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    } else if (value instanceof CharSequence text
        && type instanceof Class<?> kind
        && kind.isEnum()) {
      return Stream.of(kind.getEnumConstants())
          .filter(constant -> label((Enum<?>) constant).contentEquals(text))
          .findFirst()
          .orElseThrow();
    }
    return value instanceof CharSequence ? value.toString() : value;
  }

  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
