package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot as the driver hands it to a worker.
 *
 * @param copies the indexes of the files of which another copy is the one that counts
 */
public record Assignment(Listing listing, BitSet copies) {
  private static final int ABSENT = -1;

  void write(DataOutputStream out) throws IOException {
    Snapshot snapshot = listing.snapshot();
    Instant committedAt = snapshot.committedAt();
    writeText(out, snapshot.repository());
    out.writeLong(snapshot.asOf().toEpochDay());
    writeText(out, snapshot.revision());
    out.writeLong(committedAt == null ? ABSENT : committedAt.getEpochSecond());
    writeText(out, snapshot.url());
    writeText(out, snapshot.label());
    out.writeInt(listing.files().size());
    int index = 0;
    for (SourceFile file : listing.files()) {
      writeText(out, file.path());
      out.writeBoolean(copies.get(index++));
      writeContent(out, file.content());
    }
  }

  /** Reads the next of the assignments that {@link Plan#assignments} names. */
  public static Assignment read(DataInputStream in) throws IOException {
    String repository = readText(in);
    LocalDate asOf = LocalDate.ofEpochDay(in.readLong());
    String revision = readOptionalText(in);
    long second = in.readLong();
    Instant committedAt = second == ABSENT ? null : Instant.ofEpochSecond(second);
    Snapshot snapshot =
        new Snapshot(
            repository, asOf, revision, committedAt, readOptionalText(in), readOptionalText(in));
    List<SourceFile> files = new ArrayList<>();
    BitSet copies = new BitSet();
    for (int count = in.readInt(), i = 0; i < count; i++) {
      String path = readText(in);
      copies.set(i, in.readBoolean());
      files.add(new SourceFile(path, readContent(in)));
    }
    return new Assignment(new Listing(snapshot, files), copies);
  }

  private static void writeContent(DataOutputStream out, Content content) throws IOException {
    out.writeBoolean(content instanceof Content.Stored);
    if (content instanceof Content.Stored stored) {
      writeText(out, stored.blob());
      out.writeLong(stored.bytes());
      writeText(out, stored.pack());
      out.writeInt(stored.slot());
    } else if (content instanceof Content.Refused refused) {
      Long bytes = refused.bytes();
      writeText(out, refused.status().name());
      writeText(out, refused.message());
      out.writeLong(bytes == null ? ABSENT : bytes);
    }
  }

  private static Content readContent(DataInputStream in) throws IOException {
    if (in.readBoolean()) {
      return new Content.Stored(readText(in), in.readLong(), readText(in), in.readInt());
    }
    FileStatus status = FileStatus.valueOf(readText(in));
    String message = readText(in);
    long bytes = in.readLong();
    return new Content.Refused(status, message, bytes == ABSENT ? null : bytes);
  }

  /** Unlike writeUTF, this has no limit on the length, which a path in an archive may pass. */
  private static void writeText(DataOutputStream out, @Nullable String text) throws IOException {
    byte[] bytes = text == null ? new byte[0] : text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static @Nullable String readOptionalText(DataInputStream in) throws IOException {
    String text = readText(in);
    return text.isEmpty() ? null : text;
  }
}
