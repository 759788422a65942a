package org.callablecensus.pipeline.storage.tables;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.util.Utf8;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Fills an Avro record from a Java one: the column is_class from the component isClass. The first
 * two columns of every table name the snapshot.
 */
final class RowEncoder {
  private static final int FIRST_OWN_COLUMN = 2;

  private final GenericRecord record;
  private final Method[] accessors;
  private final @Nullable Object[] lastValues;
  private final Map<Enum<?>, Utf8> labels = new HashMap<>();

  RowEncoder(Table table, Schema schema) {
    Map<String, Method> components = new HashMap<>();
    for (RecordComponent component : table.rowType().getRecordComponents()) {
      String column = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
      components.put(column, component.getAccessor());
    }
    List<Schema.Field> fields = schema.getFields();
    record = new GenericData.Record(schema);
    accessors = new Method[fields.size()];
    lastValues = new Object[fields.size()];
    for (Schema.Field field : fields) {
      Method accessor = components.remove(field.name());
      if (accessor != null) {
        accessor.setAccessible(true); // It is public, but this saves a check at every call.
        accessors[field.pos()] = accessor;
      } else if (field.pos() >= FIRST_OWN_COLUMN) {
        throw new IllegalStateException(table.rowType() + " lacks the column " + field.name());
      }
    }
    if (!components.isEmpty()) {
      throw new IllegalStateException(table.label() + ".avsc lacks " + components.keySet());
    }
  }

  /** Sets the snapshot of the rows that follow. */
  void start(Snapshot snapshot) {
    record.put(0, new Utf8(snapshot.repository()));
    record.put(1, Math.toIntExact(snapshot.asOf().toEpochDay()));
  }

  /** Returns the same record each time. */
  @SuppressWarnings("ReferenceEquality") // Only a short cut: neighbouring rows share their strings.
  GenericRecord encode(Object row) {
    try {
      for (int column = FIRST_OWN_COLUMN; column < accessors.length; column++) {
        Object value = accessors[column].invoke(row);
        if (value != lastValues[column]) {
          lastValues[column] = value;
          record.put(column, toAvro(value));
        }
      }
      return record;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private @Nullable Object toAvro(@Nullable Object value) {
    if (value instanceof String text) {
      return new Utf8(text); // Parquet's own encoder would throw at an unpaired surrogate.
    } else if (value instanceof Enum<?> constant) {
      return labels.computeIfAbsent(constant, key -> new Utf8(key.name().toLowerCase(Locale.ROOT)));
    } else if (value instanceof Instant time) {
      return ChronoUnit.MICROS.between(Instant.EPOCH, time);
    } else if (value instanceof List<?> list) {
      return list.stream().map(this::toAvro).toList();
    }
    return value;
  }
}
