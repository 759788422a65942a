package org.callablecensus.pipeline.storage.tables;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.callablecensus.pipeline.storage.work.WorkArea;

/** A file in the work area, as Parquet wants to see it. */
final class WorkFile implements OutputFile {
  private final WorkArea work;
  private final String name;
  private long size;

  WorkFile(WorkArea work, String name) {
    this.work = work;
    this.name = name;
  }

  /** How many bytes have been written. */
  long size() {
    return size;
  }

  @Override
  public String getPath() {
    return name;
  }

  @Override
  public PositionOutputStream create(long blockSizeHint) throws IOException {
    OutputStream out = work.create(name);
    return new PositionOutputStream() {
      @Override
      public long getPos() {
        return size;
      }

      @Override
      public void write(int b) throws IOException {
        out.write(b);
        size++;
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        size += length;
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
    return create(blockSizeHint);
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }
}
