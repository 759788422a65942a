package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.Comparator;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * A file during the days on which it stays unchanged. A snapshot is current from its own day until
 * the next snapshot of its repository. The latest snapshot stays current for ever.
 *
 * @param from the first day on which it is current
 * @param to the first day on which it no longer is
 * @param identity the same for the files of one content and kind
 * @param tokens the size of its bag of tokens
 * @param fingerprint the same for files that differ only in layout and comments
 */
record FileVersion(
    int group,
    FileRank rank,
    int from,
    int to,
    long identity,
    int tokens,
    long fingerprint,
    String pack,
    int slot) {

  /** The copy that counts comes first. */
  static final Comparator<FileVersion> BY_RANK =
      Comparator.comparing(FileVersion::rank).thenComparingInt(FileVersion::from);

  void write(Encoder out) throws IOException {
    out.writeInt(group);
    rank.write(out);
    out.writeInt(from);
    out.writeInt(to);
    out.writeLong(identity);
    out.writeInt(tokens);
    out.writeLong(fingerprint);
    out.writeString(pack);
    out.writeInt(slot);
  }

  static FileVersion read(Decoder in) throws IOException {
    return new FileVersion(
        in.readInt(),
        FileRank.read(in),
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readInt(),
        in.readLong(),
        in.readString(),
        in.readInt());
  }
}
