package org.callablecensus.extractors;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import org.callablecensus.extractors.classify.Classifier;
import org.callablecensus.extractors.classify.Ledger;
import org.callablecensus.extractors.names.ModuleIndex;
import org.callablecensus.extractors.names.Modules;
import org.callablecensus.extractors.rows.Row;

/**
 * Turns the facts of one snapshot of a repository into rows. Give every path to one {@link Worker},
 * in any order and on any number of threads, then call {@link #finish}. The rows do not depend on
 * how the paths were shared out.
 */
public final class SnapshotCensus {
  /** Rises when the same source would give figures that cannot be compared with earlier ones. */
  public static final int METHOD_VERSION = 2;

  private final ModuleIndex index;
  private final Function<String, byte[]> facts;
  private final Ledger ledger;

  /**
   * Starts the census of a snapshot.
   *
   * @param key tells this snapshot from all others, so that its callback ids are its own
   * @param rootName the repository's name, which is the package's if the root has an __init__.py
   * @param paths the files whose status is OK, relative and with forward slashes
   * @param facts gives {@link Extraction#facts} for a path; called on demand from any worker
   */
  public SnapshotCensus(
      String key, String rootName, Collection<String> paths, Function<String, byte[]> facts) {
    this.index = new ModuleIndex(rootName, paths);
    this.facts = facts;
    this.ledger = new Ledger(key);
  }

  /** A new worker, for use by one thread at a time. */
  public Worker worker() {
    Modules modules = new Modules(index, facts);
    return (path, rows) ->
        DeepStack.run(() -> Classifier.classify(modules.open(path), ledger, rows));
  }

  /** Emits the callbacks, call sites and protocols, which depend on evidence from other files. */
  public void finish(Consumer<Row> rows) {
    ledger.settle(rows);
  }

  /** Classifies files, and keeps a bounded cache of the modules that they import. */
  public interface Worker {
    /** Emits a file's callables, spellings, type forms and passed arguments. */
    void classify(String path, Consumer<Row> rows);
  }
}
