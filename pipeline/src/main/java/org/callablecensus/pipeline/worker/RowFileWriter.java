package org.callablecensus.pipeline.worker;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.EncoderFactory;
import org.callablecensus.pipeline.storage.tables.Table;
import org.callablecensus.pipeline.storage.tables.TableSlice;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkFile;

/** Fills a {@link RowFile}. Each table's rows lie together, so that its writer reads no others. */
final class RowFileWriter {
  private static final int EXTENT_BYTES = 1 << 20;

  private final WorkFile file;
  private final Map<Table, OpenSection> sections = new EnumMap<>(Table.class);

  private final class OpenSection {
    final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    final List<Extent> extents = new ArrayList<>();
    long rows;

    void flush() throws IOException {
      if (pending.size() > 0) {
        extents.add(file.append(pending.toByteArray()));
        pending.reset();
      }
    }
  }

  RowFileWriter(WorkFile file) {
    this.file = file;
  }

  void add(TableSlice slice) throws IOException {
    OpenSection section = sections.computeIfAbsent(slice.table(), table -> new OpenSection());
    slice.write(EncoderFactory.get().directBinaryEncoder(section.pending, null));
    section.rows += slice.rowCount();
    if (section.pending.size() >= EXTENT_BYTES) {
      section.flush();
    }
  }

  /** Commits the file, and returns where the rows of each table are. */
  Map<Table, RowFile.Section> commit() throws IOException {
    Map<Table, RowFile.Section> written = new EnumMap<>(Table.class);
    for (Map.Entry<Table, OpenSection> entry : sections.entrySet()) {
      OpenSection section = entry.getValue();
      section.flush();
      written.put(entry.getKey(), new RowFile.Section(section.rows, section.extents));
    }
    file.commit();
    return written;
  }
}
