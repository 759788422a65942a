package org.callablecensus.pipeline.storage.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.io.Encoder;
import org.apache.avro.util.Utf8;

/**
 * Writes the Java records of one table in Avro's binary encoding. How to get and write each field
 * is worked out once, so that writing a row takes no reflection and no copy of the row.
 */
final class RecordEncoder {
  private final ValueWriter[] fields;

  private interface ValueWriter {
    void write(Object value, Encoder out) throws IOException;
  }

  /** Takes the record's components by the names of their fields. */
  RecordEncoder(Schema schema, Map<String, RecordComponent> components) {
    this.fields =
        schema.getFields().stream()
            .map(field -> fieldWriter(field, components))
            .toArray(ValueWriter[]::new);
  }

  void write(Object row, Encoder out) throws IOException {
    for (ValueWriter field : fields) {
      field.write(row, out);
    }
  }

  private static ValueWriter fieldWriter(
      Schema.Field field, Map<String, RecordComponent> components) {
    if (field.name().equals(RowMapping.REPOSITORY)) {
      return (row, out) -> out.writeString("");
    } else if (field.name().equals(RowMapping.AS_OF)) {
      return (row, out) -> out.writeInt(0);
    }
    RecordComponent component = requireNonNull(components.get(field.name()));
    Function<Object, Object> accessor = accessor(component);
    ValueWriter value = valueWriter(field.schema(), component.getGenericType());
    return (row, out) -> value.write(accessor.apply(row), out);
  }

  private static ValueWriter valueWriter(Schema schema, Type type) {
    return switch (schema.getType()) {
      case UNION -> nullableWriter(schema, type);
      case ARRAY ->
          listWriter(
              valueWriter(
                  schema.getElementType(), ((ParameterizedType) type).getActualTypeArguments()[0]));
      case STRING ->
          type instanceof Class<?> kind && kind.isEnum()
              ? enumWriter(kind)
              : (value, out) -> out.writeString((String) value);
      case LONG ->
          type.equals(Instant.class)
              ? (value, out) ->
                  out.writeLong(ChronoUnit.MICROS.between(Instant.EPOCH, (Instant) value))
              : (value, out) -> out.writeLong(((Number) value).longValue());
      case INT -> (value, out) -> out.writeInt((Integer) value);
      case BOOLEAN -> (value, out) -> out.writeBoolean((Boolean) value);
      default -> throw new IllegalArgumentException("a column cannot have the type " + schema);
    };
  }

  private static ValueWriter nullableWriter(Schema union, Type type) {
    int absent = union.getIndexNamed("null");
    int present = 1 - absent;
    ValueWriter inner = valueWriter(union.getTypes().get(present), type);
    return (value, out) -> {
      out.writeIndex(value == null ? absent : present);
      if (value != null) {
        inner.write(value, out);
      }
    };
  }

  private static ValueWriter listWriter(ValueWriter element) {
    return (value, out) -> {
      List<?> items = (List<?>) value;
      out.writeArrayStart();
      out.setItemCount(items.size());
      for (Object item : items) {
        out.startItem();
        element.write(item, out);
      }
      out.writeArrayEnd();
    };
  }

  @SuppressWarnings("EnumOrdinal") // It indexes the constants of the same class.
  private static ValueWriter enumWriter(Class<?> type) {
    Utf8[] labels =
        Stream.of(type.getEnumConstants())
            .map(constant -> new Utf8(RowMapping.label((Enum<?>) constant)))
            .toArray(Utf8[]::new);
    return (value, out) -> out.writeString(labels[((Enum<?>) value).ordinal()]);
  }

  /** Makes what the compiler would make of a method reference such as {@code FileRow::path}. */
  @SuppressWarnings("unchecked") // The factory is asked for a Function.
  private static Function<Object, Object> accessor(RecordComponent component) {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle method = lookup.unreflect(component.getAccessor());
      MethodHandle factory =
          LambdaMetafactory.metafactory(
                  lookup,
                  "apply",
                  MethodType.methodType(Function.class),
                  MethodType.genericMethodType(1),
                  method,
                  method.type().wrap())
              .getTarget();
      return (Function<Object, Object>) factory.invokeExact();
    } catch (Throwable e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
