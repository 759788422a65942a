package org.callablecensus.pipeline.worker;

import org.callablecensus.pipeline.storage.bytes.Decoder;
import org.callablecensus.pipeline.storage.bytes.Encoder;

/**
 * A file for as long as it stays the same. A snapshot is current from its day until the next one of
 * its repository, and the latest for ever.
 *
 * @param demerit higher for a file that other flags take out of a report
 * @param from the first day on which it is current
 * @param to the first day on which it no longer is
 * @param identity the same for the files of one content and kind
 * @param tokens the size of its bag of tokens
 * @param fingerprint the same for files that differ only in layout and comments
 */
record FileVersion(
    int group,
    String repository,
    String path,
    int demerit,
    int from,
    int to,
    long identity,
    int tokens,
    long fingerprint,
    String pack,
    int slot) {

  /** The copy that counts comes first. */
  static int compareRanks(FileVersion a, FileVersion b) {
    int order = Integer.compare(a.demerit, b.demerit);
    order = order != 0 ? order : Integer.compare(a.path.length(), b.path.length());
    order = order != 0 ? order : a.repository.compareTo(b.repository);
    order = order != 0 ? order : a.path.compareTo(b.path);
    return order != 0 ? order : Integer.compare(a.from, b.from);
  }

  static int demerit(FileFlags flags) {
    return (flags.vendored() ? 4 : 0) + (flags.generated() ? 2 : 0) + (flags.test() ? 1 : 0);
  }

  byte[] encode() {
    return new Encoder()
        .number(group)
        .text(repository)
        .text(path)
        .number(demerit)
        .number(from)
        .number(to)
        .number(identity)
        .number(tokens)
        .number(fingerprint)
        .text(pack)
        .number(slot)
        .take();
  }

  static FileVersion decode(Decoder in) {
    return new FileVersion(
        in.count(),
        in.text(),
        in.text(),
        in.count(),
        in.count(),
        in.count(),
        in.number(),
        in.count(),
        in.number(),
        in.text(),
        in.count());
  }
}
