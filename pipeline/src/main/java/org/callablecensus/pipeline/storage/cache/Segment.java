package org.callablecensus.pipeline.storage.cache;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One file of the cache. It holds the number of entries, an index, and the entries. The index has
 * the first half of each entry's key, and the entry's length. Each entry starts with the second
 * half of its key and a checksum. The checksum covers the whole key too, so a damaged index cannot
 * give the entry of another key.
 */
final class Segment {
  static final int HEADER_BYTES = Integer.BYTES;
  private static final int INDEX_BYTES = Long.BYTES + Integer.BYTES;
  private static final int PREFIX_BYTES = Long.BYTES + Integer.BYTES;

  private final Path file;
  private final AtomicBoolean used = new AtomicBoolean();

  @SuppressWarnings("ArrayRecordComponent") // Copying every entry would cost time.
  record Entry(CacheKey key, byte[] bytes) {
    long size() {
      return INDEX_BYTES + PREFIX_BYTES + (long) bytes.length;
    }
  }

  Segment(Path file) {
    this.file = file;
  }

  static byte[] encode(List<Entry> entries) {
    long size = HEADER_BYTES + entries.stream().mapToLong(Entry::size).sum();
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size)).putInt(entries.size());
    for (Entry entry : entries) {
      out.putLong(entry.key.high()).putInt(entry.bytes.length);
    }
    for (Entry entry : entries) {
      out.putLong(entry.key.low()).putInt(checksum(entry.key, entry.bytes)).put(entry.bytes);
    }
    return out.array();
  }

  /** Adds the entries that lie within the file to an index. */
  void addTo(SegmentIndex index) throws IOException {
    try (FileChannel in = FileChannel.open(file)) {
      long size = Math.min(in.size(), Integer.MAX_VALUE);
      int count = read(in, 0, HEADER_BYTES).getInt();
      if (count < 0 || count > size / INDEX_BYTES) {
        return;
      }
      ByteBuffer table = read(in, HEADER_BYTES, count * INDEX_BYTES);
      for (long offset = HEADER_BYTES + (long) table.limit(); table.hasRemaining(); ) {
        long high = table.getLong();
        int length = table.getInt();
        if (length < 0 || offset + PREFIX_BYTES + length > size) {
          return;
        }
        index.put(high, this, (int) offset, length);
        offset += PREFIX_BYTES + (long) length;
      }
    }
  }

  /** Returns null if the entry is another key's, damaged or gone. */
  byte @Nullable [] get(CacheKey key, int offset, int length) {
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer entry = read(in, offset, PREFIX_BYTES + length);
      byte[] bytes = new byte[length];
      entry.get(PREFIX_BYTES, bytes);
      return entry.getLong() == key.low() && entry.getInt() == checksum(key, bytes) ? bytes : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Marks the file so that it is evicted last. Returns its size the first time, and then 0. */
  long markUsed() {
    if (used.getAndSet(true)) {
      return 0;
    }
    try {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      return Files.size(file);
    } catch (IOException e) {
      return 0; // The cache is read-only, or another run has evicted the file.
    }
  }

  private static ByteBuffer read(FileChannel in, long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (in.read(buffer, offset + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }

  private static int checksum(CacheKey key, byte[] entry) {
    CRC32 checksum = new CRC32();
    checksum.update(ByteBuffer.allocate(16).putLong(key.high()).putLong(key.low()).array());
    checksum.update(entry);
    return (int) checksum.getValue();
  }
}
