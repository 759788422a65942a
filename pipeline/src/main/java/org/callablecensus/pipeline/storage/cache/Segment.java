package org.callablecensus.pipeline.storage.cache;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One file of the cache: the number of entries, an index of (blob id, length, checksum), and the
 * entries. A checksum covers the blob id too, so a damaged index cannot give another file's facts.
 */
final class Segment implements Closeable {
  private static final int ID_BYTES = 20;
  private static final int INDEX_BYTES = ID_BYTES + 2 * Integer.BYTES;
  private static final HexFormat HEX = HexFormat.of();

  private final Path file;
  private @Nullable FileChannel channel;

  /** Where an entry is. */
  record Entry(Segment segment, long offset, int length, int checksum) {
    /** Returns null if it is damaged or gone. */
    byte @Nullable [] read(byte[] id) {
      try {
        byte[] bytes = Segment.read(segment.use(), offset, length);
        return Segment.checksum(id, bytes) == checksum ? bytes : null;
      } catch (IOException e) {
        return null;
      }
    }
  }

  Segment(Path file) {
    this.file = file;
  }

  static long size(byte[] entry) {
    return INDEX_BYTES + (long) entry.length;
  }

  static byte[] encode(Map<String, byte[]> entries) {
    long size = Integer.BYTES + entries.values().stream().mapToLong(Segment::size).sum();
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size)).putInt(entries.size());
    entries.forEach(
        (blob, entry) -> {
          byte[] id = HEX.parseHex(blob);
          out.put(id).putInt(entry.length).putInt(checksum(id, entry));
        });
    entries.values().forEach(out::put);
    return out.array();
  }

  /** Adds the entries that lie within the file to an index. */
  void index(Map<ByteBuffer, Entry> index) throws IOException {
    try (FileChannel in = FileChannel.open(file)) {
      long size = in.size();
      int count = ByteBuffer.wrap(read(in, 0, Integer.BYTES)).getInt();
      if (count < 0 || count > size / INDEX_BYTES) {
        return;
      }
      ByteBuffer table = ByteBuffer.wrap(read(in, Integer.BYTES, count * INDEX_BYTES));
      for (long offset = Integer.BYTES + (long) table.limit(); table.hasRemaining(); ) {
        byte[] id = new byte[ID_BYTES];
        int length = table.get(id).getInt();
        if (length < 0 || offset + length > size) {
          return;
        }
        index.put(ByteBuffer.wrap(id), new Entry(this, offset, length, table.getInt()));
        offset += length;
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  /** Opens the file on first use, and marks it as used so that it is evicted last. */
  private synchronized FileChannel use() throws IOException {
    if (channel == null) {
      channel = FileChannel.open(file);
      if (Files.isWritable(file)) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      }
    }
    return channel;
  }

  private static byte[] read(FileChannel in, long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (in.read(buffer, offset + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer.array();
  }

  private static int checksum(byte[] id, byte[] entry) {
    CRC32C checksum = new CRC32C();
    checksum.update(id);
    checksum.update(entry);
    return (int) checksum.getValue();
  }
}
