package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.util.Comparator;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * A file's name and its place among its copies. The copy that sorts first is the one that counts.
 *
 * @param demerit higher for a file that other flags take out of a report
 */
record FileRank(int demerit, String repository, String path) implements Comparable<FileRank> {
  private static final Comparator<FileRank> ORDER =
      Comparator.comparingInt(FileRank::demerit)
          .thenComparingInt(rank -> rank.path.length())
          .thenComparing(FileRank::repository)
          .thenComparing(FileRank::path);

  static FileRank of(String repository, String path, FileFlags flags) {
    int demerit = (flags.vendored() ? 4 : 0) + (flags.generated() ? 2 : 0) + (flags.test() ? 1 : 0);
    return new FileRank(demerit, repository, path);
  }

  /** The file as the column {@code duplicate_of} names it. */
  String fullPath() {
    return repository + "/" + path;
  }

  @Override
  public int compareTo(FileRank other) {
    return ORDER.compare(this, other);
  }

  void write(Encoder out) throws IOException {
    out.writeInt(demerit);
    out.writeString(repository);
    out.writeString(path);
  }

  static FileRank read(Decoder in) throws IOException {
    return new FileRank(in.readInt(), in.readString(), in.readString());
  }
}
