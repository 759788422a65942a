package org.callablecensus.pipeline.storage.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;

/**
 * Reads and writes packs. A pack holds many small files in one file of the work area: first their
 * number, then the offset at which each ends, and then their bytes. Parsing a pack of source gives
 * a pack of {@link ParsedFile}s, with the same id and each file in the same slot.
 */
public final class Packs {
  /**
   * Each thread has its own {@code Packs}, and together they must stay below the 65,530 memory
   * mappings that Linux allows.
   */
  private static final int MAX_MAPPED = 16_384 / Runtime.getRuntime().availableProcessors();

  private final WorkArea work;
  private final Map<String, ByteBuffer> mapped = new ConcurrentHashMap<>();

  /** The content of a file that has still to be parsed. */
  @SuppressWarnings("ArrayRecordComponent") // Files are never compared.
  public record Unparsed(FileKind kind, String blob, byte[] content) {
    byte[] toEntry() throws IOException {
      return AvroBytes.of(
          out -> {
            out.writeString(kind.name());
            out.writeString(blob);
            out.writeBytes(content);
          });
    }
  }

  public Packs(WorkArea work) {
    this.work = work;
  }

  /**
   * Returns a new id, from which {@link #needsParsing} can tell whether the pack starts as source.
   */
  static String newId(boolean parsed) {
    return WorkArea.uniqueName(parsed ? "ready" : "new");
  }

  public static boolean needsParsing(String id) {
    return id.startsWith("new");
  }

  /** Writes a new pack of source or of parsed files, as its id says. */
  void writeStaged(String id, List<byte[]> entries) throws IOException {
    write((needsParsing(id) ? "source-" : "parsed-") + id, entries);
  }

  public List<Unparsed> readSource(String id) throws IOException {
    ByteBuffer pack = ByteBuffer.wrap(work.read("source-" + id));
    List<Unparsed> files = new ArrayList<>();
    for (int slot = 0; slot < pack.getInt(0); slot++) {
      ByteBuffer entry = entry(pack, slot);
      Decoder in =
          DecoderFactory.get()
              .binaryDecoder(pack.array(), entry.arrayOffset(), entry.limit(), null);
      files.add(
          new Unparsed(
              FileKind.valueOf(in.readString()), in.readString(), AvroBytes.readBytes(in)));
    }
    return files;
  }

  /** Looks only in a work area on a disk, where the question costs next to nothing. */
  public boolean isKnownToBeParsed(String id) {
    return work.isLocal() && Files.exists(Path.of(work.location(), "parsed-" + id));
  }

  public void writeParsed(String id, List<byte[]> entries) throws IOException {
    write("parsed-" + id, entries);
  }

  /** Returns a parsed file. Its bytes are mapped into memory, outside the heap. Thread-safe. */
  public ParsedFile parsed(String id, int slot) {
    ByteBuffer pack = mapped.get(id);
    if (pack == null) {
      if (mapped.size() > MAX_MAPPED) {
        mapped.clear();
      }
      pack = mapped.computeIfAbsent(id, this::map);
    }
    return new ParsedFile(entry(pack, slot));
  }

  private ByteBuffer map(String id) {
    try {
      return work.map("parsed-" + id);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(String name, List<byte[]> entries) throws IOException {
    ByteBuffer index = ByteBuffer.allocate(Integer.BYTES * (entries.size() + 2));
    int end = index.capacity();
    index.putInt(entries.size()).putInt(end);
    for (byte[] entry : entries) {
      end = Math.addExact(end, entry.length);
      index.putInt(end);
    }
    try (WorkFile file = work.create(name)) {
      file.append(index.array());
      for (byte[] entry : entries) {
        file.append(entry);
      }
      file.commit();
    }
  }

  private static ByteBuffer entry(ByteBuffer pack, int slot) {
    int start = pack.getInt(Integer.BYTES * (slot + 1));
    return pack.slice(start, pack.getInt(Integer.BYTES * (slot + 2)) - start);
  }
}
