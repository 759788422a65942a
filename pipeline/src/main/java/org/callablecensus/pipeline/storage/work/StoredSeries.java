package org.callablecensus.pipeline.storage.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.io.EncoderFactory;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.storage.bytes.AvroBytes;

/**
 * A handle of the listings of one repository, with the sizes that the plan needs.
 *
 * @param files the rows that it has in the files table
 * @param versions the files that differ from those of the snapshot before
 * @param bytes the size of the files of all its snapshots
 * @param packs those of its packs that need parsing
 */
public record StoredSeries(
    Extent listings, int snapshots, long files, long versions, long bytes, List<String> packs)
    implements Serializable {

  /** The work that any file takes, however small, in bytes of source. */
  public static final long WEIGHT_OF_A_FILE = 2048;

  /** Stores listings that are sorted by repository and date. */
  public static StoredSeries write(List<Listing> listings, WorkFile file) throws IOException {
    long files = 0;
    long bytes = 0;
    Set<String> packs = new LinkedHashSet<>();
    for (Listing listing : listings) {
      files += listing.files().size();
      for (SourceFile source : listing.files()) {
        if (source.content() instanceof Content.Stored stored) {
          bytes += stored.bytes();
          packs.add(stored.pack());
        }
      }
    }
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    long versions =
        ListingCodec.write(listings, EncoderFactory.get().directBinaryEncoder(encoded, null));
    return new StoredSeries(
        file.append(encoded.toByteArray()),
        listings.size(),
        files,
        versions,
        bytes,
        packs.stream().filter(Packs::needsParsing).toList());
  }

  /** Estimates the work of classifying the repository, in bytes of source. */
  public long weight() {
    return bytes + (files + snapshots) * WEIGHT_OF_A_FILE;
  }

  public List<Listing> read(WorkArea work) throws IOException {
    return ListingCodec.read(AvroBytes.decoder(work.read(listings)));
  }
}
