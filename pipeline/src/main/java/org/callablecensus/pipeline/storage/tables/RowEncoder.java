package org.callablecensus.pipeline.storage.tables;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/**
 * Writes rows of any tables as a block of bytes: for each its table, and a number for each of its
 * components. 0 is null. A text is written out, after a 1, only where the block first has it.
 */
@SuppressWarnings("EnumOrdinal") // The bytes never outlive this version of the code.
public final class RowEncoder {
  static final int NULL = 0;
  static final int NEW_TEXT = 1;
  static final int FIRST_OLD_TEXT = 2;

  private final Encoder out = new Encoder();
  private final Map<String, Integer> texts = new HashMap<>();

  /** Returns the row's table. */
  public Table add(Object row) {
    Table table = Table.of(row.getClass());
    out.number(table.ordinal());
    for (Component component : table.components()) {
      Object value = component.get(row);
      if (value == null) {
        out.number(NULL);
        continue;
      }
      switch (component.kind) {
        case TEXT, ID -> text((String) value);
        case ENUM -> number(((Enum<?>) value).ordinal());
        case ENUM_LIST -> list((List<?>) value);
        case INT, LONG -> number(((Number) value).longValue());
        case INSTANT -> number(ChronoUnit.MICROS.between(Instant.EPOCH, (Instant) value));
        case BOOLEAN -> number((Boolean) value ? 1 : 0);
      }
    }
    return table;
  }

  public int size() {
    return out.size();
  }

  /** Returns the block, and starts another. */
  public byte[] take() {
    texts.clear();
    return out.take();
  }

  private void number(long value) {
    out.number((value << 1 ^ value >> 63) + 1);
  }

  /** A list is a text with one character for each constant. */
  private void list(List<?> constants) {
    StringBuilder ordinals = new StringBuilder();
    constants.forEach(constant -> ordinals.append((char) ((Enum<?>) constant).ordinal()));
    text(ordinals.toString());
  }

  private void text(String value) {
    Integer old = texts.get(value);
    if (old != null) {
      out.number(FIRST_OLD_TEXT + (long) old);
    } else {
      texts.put(value, texts.size());
      out.number(NEW_TEXT).text(value);
    }
  }
}
