package org.callablecensus.pipeline.storage.work;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/**
 * Listings as bytes. A file that has not changed since the listing before takes a number only, and
 * is read back as the same object.
 */
public final class ListingCodec {
  private ListingCodec() {}

  /** Writes the listings of one series, and returns how many files it had to write out. */
  static long write(List<Listing> listings, Encoder out) {
    long written = 0;
    List<SourceFile> before = List.of();
    for (Listing listing : listings) {
      write(listing.snapshot(), out);
      out.number(listing.files().size());
      int old = 0;
      for (SourceFile file : listing.files()) {
        while (old < before.size() && before.get(old).path().compareTo(file.path()) < 0) {
          old++;
        }
        if (old < before.size() && isSame(before.get(old), file)) {
          out.number(++old);
        } else {
          describe(file, out.number(0));
          if (file.content() instanceof Content.Stored stored) {
            out.text(stored.pack()).number(stored.slot());
          }
          written++;
        }
      }
      before = listing.files();
    }
    return written;
  }

  static List<Listing> read(Decoder in) {
    List<Listing> listings = new ArrayList<>();
    Map<String, String> packs = new HashMap<>();
    List<SourceFile> before = List.of();
    while (in.hasMore()) {
      Snapshot snapshot = readSnapshot(in);
      List<SourceFile> files = new ArrayList<>();
      for (int left = in.count(); left > 0; left--) {
        int old = in.count();
        files.add(old > 0 ? before.get(old - 1) : readFile(in, packs));
      }
      listings.add(new Listing(snapshot, files));
      before = files;
    }
    return listings;
  }

  /** Writes all about a file that its rows depend on, and nothing that differs from run to run. */
  public static void describe(SourceFile file, Encoder out) {
    out.text(file.path()).optionalFlag(file.vendored()).optionalFlag(file.generated());
    if (file.content() instanceof Content.Stored stored) {
      out.flag(true).text(stored.blob()).number(stored.bytes());
    } else if (file.content() instanceof Content.Refused refused) {
      out.flag(false).text(refused.status().name()).text(refused.message());
      out.optionalNumber(refused.bytes());
    }
  }

  public static void write(Snapshot snapshot, Encoder out) {
    Instant committedAt = snapshot.committedAt();
    out.text(snapshot.repository()).number(snapshot.asOf().toEpochDay());
    out.optionalText(snapshot.revision()).flag(committedAt != null);
    if (committedAt != null) {
      out.number(committedAt.getEpochSecond()).number(committedAt.getNano());
    }
    out.optionalText(snapshot.url()).optionalText(snapshot.label()).flag(snapshot.dateIsGuess());
  }

  public static Snapshot readSnapshot(Decoder in) {
    return new Snapshot(
        in.text(),
        LocalDate.ofEpochDay(in.number()),
        in.optionalText(),
        in.flag() ? Instant.ofEpochSecond(in.number(), in.number()) : null,
        in.optionalText(),
        in.optionalText(),
        in.flag());
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  private static boolean isSame(SourceFile old, SourceFile file) {
    return old == file || (old.path().equals(file.path()) && old.equals(file));
  }

  private static SourceFile readFile(Decoder in, Map<String, String> packs) {
    String path = in.text();
    Boolean vendored = in.optionalFlag();
    Boolean generated = in.optionalFlag();
    Content content =
        in.flag()
            ? new Content.Stored(
                in.text(), in.number(), packs.computeIfAbsent(in.text(), id -> id), in.count())
            : new Content.Refused(FileStatus.valueOf(in.text()), in.text(), in.optionalNumber());
    return new SourceFile(path, content, vendored, generated);
  }
}
