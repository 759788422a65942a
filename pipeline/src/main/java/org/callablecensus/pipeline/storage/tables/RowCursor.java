package org.callablecensus.pipeline.storage.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.jspecify.annotations.Nullable;

/** Steps through the rows of a block that {@link RowEncoder} wrote, and makes no object for one. */
public final class RowCursor {
  private static final int MAX_COMPONENTS = 64;

  private final Decoder in;
  private final long idMask;
  private final List<String> texts = new ArrayList<>();
  private final long[] values = new long[MAX_COMPONENTS];
  private Table table = Table.SNAPSHOTS;

  /** A block whose ids are to stay as they are. */
  public RowCursor(byte[] block) {
    this(block, 0);
  }

  /** The mask makes the ids of callbacks those of one snapshot. */
  RowCursor(byte[] block, long idMask) {
    this.in = new Decoder(block);
    this.idMask = idMask;
  }

  /** Moves to the next row, if there is one. */
  public boolean next() {
    if (!in.hasMore()) {
      return false;
    }
    table = Table.ALL.get(in.count());
    Component[] components = table.components();
    for (int i = 0; i < components.length; i++) {
      long value = in.number();
      Component.Kind kind = components[i].kind;
      if (value == RowEncoder.NEW_TEXT
          && (kind == Component.Kind.TEXT
              || kind == Component.Kind.ID
              || kind == Component.Kind.ENUM_LIST)) {
        value = RowEncoder.FIRST_OLD_TEXT + (long) texts.size();
        texts.add(in.text(ISO_8859_1));
      }
      values[i] = value;
    }
    return true;
  }

  public Table table() {
    return table;
  }

  /** The row as its record. */
  public Record row() {
    Component[] components = table.components();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].type();
      arguments[i] = isNull(i) ? null : value(components[i], i);
    }
    try {
      return table.rowType().getConstructor(types).newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  boolean isNull(int component) {
    return values[component] == RowEncoder.NULL;
  }

  long number(int component) {
    long folded = values[component] - 1;
    return folded >>> 1 ^ -(folded & 1);
  }

  /** A text with one character for each of its bytes in UTF-8, which is quick to make and store. */
  String bytes(int component) {
    return texts.get((int) values[component] - RowEncoder.FIRST_OLD_TEXT);
  }

  String id(int component) {
    return HexFormat.of().toHexDigits(HexFormat.fromHexDigitsToLong(bytes(component)) ^ idMask);
  }

  void setTrue(int component) {
    values[component] = 3;
  }

  private Object value(Component component, int i) {
    return switch (component.kind) {
      case TEXT -> new String(bytes(i).getBytes(ISO_8859_1), UTF_8);
      case ID -> id(i);
      case ENUM -> component.constants.get((int) number(i));
      case ENUM_LIST -> bytes(i).chars().mapToObj(component.constants::get).toList();
      case INT -> (int) number(i);
      case LONG -> number(i);
      case INSTANT -> Instant.EPOCH.plus(number(i), ChronoUnit.MICROS);
      case BOOLEAN -> number(i) != 0;
    };
  }
}
