package org.callablecensus.pipeline.storage.work;

import static org.callablecensus.pipeline.storage.bytes.AvroBytes.readNullable;
import static org.callablecensus.pipeline.storage.bytes.AvroBytes.writeNullable;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;

/**
 * Encodes listings. A file that is unchanged since the previous listing is written as its index in
 * that listing, and is read back as the same object.
 */
public final class ListingCodec {
  private ListingCodec() {}

  /** Writes the listings of one series, and returns how many files it had to write out. */
  static long write(List<Listing> listings, Encoder out) throws IOException {
    long written = 0;
    List<SourceFile> before = List.of();
    for (Listing listing : listings) {
      write(listing.snapshot(), out);
      out.writeInt(listing.files().size());
      int old = 0;
      for (SourceFile file : listing.files()) {
        while (old < before.size() && before.get(old).path().compareTo(file.path()) < 0) {
          old++;
        }
        boolean unchanged = old < before.size() && before.get(old).equals(file);
        out.writeInt(unchanged ? old : -1);
        if (!unchanged) {
          write(file, out);
          written++;
        }
      }
      before = listing.files();
    }
    return written;
  }

  private static void write(SourceFile file, Encoder out) throws IOException {
    describe(file, out);
    if (file.content() instanceof Content.Stored stored) {
      out.writeString(stored.pack());
      out.writeInt(stored.slot());
    }
  }

  public static void write(Snapshot snapshot, Encoder out) throws IOException {
    out.writeString(snapshot.repository());
    out.writeLong(snapshot.asOf().toEpochDay());
    writeNullable(snapshot.revision(), out);
    Instant committedAt = snapshot.committedAt();
    writeNullable(committedAt == null ? null : committedAt.getEpochSecond(), out);
    out.writeInt(committedAt == null ? 0 : committedAt.getNano());
    writeNullable(snapshot.url(), out);
    writeNullable(snapshot.label(), out);
    out.writeBoolean(snapshot.dateIsGuess());
    writeNullable(snapshot.readFrom(), out);
    writeNullable(snapshot.sha256(), out);
  }

  /**
   * Writes everything about a file that its rows depend on, and nothing that differs from run to
   * run.
   */
  public static void describe(SourceFile file, Encoder out) throws IOException {
    out.writeString(file.path());
    writeNullable(file.vendored(), out);
    writeNullable(file.generated(), out);
    out.writeBoolean(file.content() instanceof Content.Stored);
    if (file.content() instanceof Content.Stored stored) {
      out.writeString(stored.blob());
      out.writeLong(stored.bytes());
    } else {
      Content.Refused refused = (Content.Refused) file.content();
      out.writeString(refused.status().name());
      out.writeString(refused.message());
      writeNullable(refused.bytes(), out);
    }
  }

  static List<Listing> read(BinaryDecoder in) throws IOException {
    List<Listing> listings = new ArrayList<>();
    List<SourceFile> before = List.of();
    while (!in.isEnd()) {
      Snapshot snapshot = readSnapshot(in);
      List<SourceFile> files = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        int old = in.readInt();
        files.add(old >= 0 ? before.get(old) : readFile(in));
      }
      listings.add(new Listing(snapshot, files));
      before = files;
    }
    return listings;
  }

  public static Snapshot readSnapshot(Decoder in) throws IOException {
    String repository = in.readString();
    LocalDate asOf = LocalDate.ofEpochDay(in.readLong());
    String revision = readNullable(in, String::valueOf);
    Long second = readNullable(in, Long::valueOf);
    int nano = in.readInt();
    Instant committedAt = second == null ? null : Instant.ofEpochSecond(second, nano);
    String url = readNullable(in, String::valueOf);
    String label = readNullable(in, String::valueOf);
    boolean guess = in.readBoolean();
    ReadFrom readFrom = readNullable(in, ReadFrom::valueOf);
    String sha256 = readNullable(in, String::valueOf);
    return new Snapshot(
        repository, asOf, revision, committedAt, url, label, guess, readFrom, sha256);
  }

  private static SourceFile readFile(Decoder in) throws IOException {
    String path = in.readString();
    Boolean vendored = readNullable(in, Boolean::valueOf);
    Boolean generated = readNullable(in, Boolean::valueOf);
    Content content =
        in.readBoolean()
            ? new Content.Stored(in.readString(), in.readLong(), in.readString(), in.readInt())
            : new Content.Refused(
                FileStatus.valueOf(in.readString()),
                in.readString(),
                readNullable(in, Long::valueOf));
    return new SourceFile(path, content, vendored, generated);
  }
}
