package org.callablecensus.pipeline.storage.tables;

import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A component of a row's record, and so a column: is_class for isClass. */
final class Component {
  enum Kind {
    TEXT,
    /** A callback's id, which is stored as text that no snapshot's name has yet gone into. */
    ID,
    ENUM,
    ENUM_LIST,
    INT,
    LONG,
    INSTANT,
    BOOLEAN
  }

  final String column;
  final Kind kind;

  /** The constants of its enum, if it has one, and their values in the tables. */
  final List<?> constants;

  final List<String> labels = new ArrayList<>();
  private final Field field;

  private Component(Field field) {
    field.setAccessible(true); // Quicker than the accessor, and much quicker to set up.
    Class<?> type = field.getType();
    Class<?> element =
        field.getGenericType() instanceof ParameterizedType list
            ? (Class<?>) list.getActualTypeArguments()[0]
            : type;
    this.field = field;
    this.column = snakeCase(field.getName());
    this.kind = column.equals("callback_id") ? Kind.ID : kindOf(type);
    this.constants = element.isEnum() ? List.of(element.getEnumConstants()) : List.of();
    for (Object constant : constants) {
      labels.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT));
    }
  }

  static Component[] of(Class<? extends Record> rowType) {
    RecordComponent[] declared = rowType.getRecordComponents();
    Component[] components = new Component[declared.length];
    try {
      for (int i = 0; i < declared.length; i++) {
        components[i] = new Component(rowType.getDeclaredField(declared[i].getName()));
      }
    } catch (NoSuchFieldException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return components;
  }

  @Nullable Object get(Object row) {
    try {
      return field.get(row);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  Class<?> type() {
    return field.getType();
  }

  private static String snakeCase(String name) {
    StringBuilder column = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      column.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
    }
    return column.toString();
  }

  private static Kind kindOf(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "String" -> Kind.TEXT;
      case "List" -> Kind.ENUM_LIST;
      case "int", "Integer" -> Kind.INT;
      case "long", "Long" -> Kind.LONG;
      case "Instant" -> Kind.INSTANT;
      case "boolean", "Boolean" -> Kind.BOOLEAN;
      default -> {
        if (!type.isEnum()) {
          throw new IllegalStateException("no column can hold a " + type);
        }
        yield Kind.ENUM;
      }
    };
  }
}
