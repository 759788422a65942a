package org.callablecensus.pipeline.storage.tables;

import java.io.Serializable;
import java.util.Arrays;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/** How many rows each table has. */
@SuppressWarnings("EnumOrdinal") // The bytes never outlive this version of the code.
public final class RowCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] rows = new long[Table.ALL.size()];

  public long of(Table table) {
    return rows[table.ordinal()];
  }

  public void add(Table table) {
    rows[table.ordinal()]++;
  }

  public void add(RowCounts more) {
    for (int i = 0; i < rows.length; i++) {
      rows[i] += more.rows[i];
    }
  }

  void write(Encoder out) {
    for (long count : rows) {
      out.number(count);
    }
  }

  static RowCounts read(Decoder in) {
    RowCounts counts = new RowCounts();
    Arrays.setAll(counts.rows, table -> in.number());
    return counts;
  }
}
