package org.callablecensus.pipeline.worker;

import java.io.Serializable;
import java.util.List;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The totals, failures and warnings of reading all the sources. The tables are later checked
 * against these totals.
 *
 * @param groups how many {@link RepositoryGroup}s there are
 * @param bytes the size of the files of all snapshots
 * @param toParse the distinct contents that have to be parsed
 * @param fromCache the distinct contents that an earlier run had parsed
 * @param refusal why the sources cannot be counted together; there are then no groups
 * @param readAtMillis when the last source had been read
 * @param lock the file of the work area that holds the entries of corpus.lock.toml
 */
public record Inventory(
    int groups,
    int snapshots,
    long files,
    long bytes,
    long toParse,
    long fromCache,
    List<Failure> failures,
    List<String> warnings,
    @Nullable String refusal,
    long readAtMillis,
    @Nullable String lock)
    implements Serializable {

  /** An inventory without a lock. */
  public Inventory(
      int groups,
      int snapshots,
      long files,
      long bytes,
      long toParse,
      long fromCache,
      List<Failure> failures,
      List<String> warnings,
      @Nullable String refusal,
      long readAtMillis) {
    this(
        groups,
        snapshots,
        files,
        bytes,
        toParse,
        fromCache,
        failures,
        warnings,
        refusal,
        readAtMillis,
        null);
  }
}
