package org.callablecensus.extractors;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.NameIndex;
import org.callablecensus.extractors.names.ModuleIndex;
import org.callablecensus.extractors.names.Modules;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.snapshot.ClassifiedFile;
import org.callablecensus.extractors.snapshot.Classifier;
import org.callablecensus.extractors.snapshot.SnapshotRows;
import org.jspecify.annotations.Nullable;

/**
 * Turns the facts of one snapshot of a repository into rows. Give every path to one {@link Worker},
 * in any order and on any number of threads, then call {@link #finish}. The rows do not depend on
 * how the paths were shared out.
 */
public final class SnapshotCensus {
  /** Rises when the same source would give figures that cannot be compared with earlier ones. */
  public static final int METHOD_VERSION = 4;

  private final ModuleIndex index;
  private final Function<String, byte[]> facts;
  private final NameIndex names;
  private final String key;
  private final List<Proposal> proposals;
  private final Map<String, ClassifiedFile> findings = new ConcurrentHashMap<>();
  private final Set<String> failed = ConcurrentHashMap.newKeySet();

  /**
   * Starts the census of a snapshot.
   *
   * @param key tells this snapshot from all others, so that its callback ids are its own
   * @param rootName the repository's name, which is the package's if the root has an __init__.py
   * @param paths the files whose status is OK, relative and with forward slashes
   * @param facts gives {@link Extraction#facts} for a path; called on demand from any worker,
   *     perhaps several times
   */
  public SnapshotCensus(
      String key, String rootName, Collection<String> paths, Function<String, byte[]> facts) {
    this(key, rootName, paths, facts, List.of());
  }

  /** Starts the census of a snapshot whose types are also spelled in a user's own proposals. */
  public SnapshotCensus(
      String key,
      String rootName,
      Collection<String> paths,
      Function<String, byte[]> facts,
      List<CustomProposal> custom) {
    this.proposals = CustomProposal.afterBuiltIn(custom);
    this.index = new ModuleIndex(rootName, paths);
    this.facts = facts;
    this.names = new NameIndex(paths, facts);
    this.key = key;
  }

  /** A new worker, for use by one thread at a time. */
  public Worker worker() {
    return new Worker() {
      private @Nullable Loaded loaded;

      @Override
      public void classify(String path, Consumer<Row> rows) {
        Loaded used = loaded == null || loaded.modules.isFull(path) ? load() : loaded;
        loaded = null; // A failure may leave half an answer behind.
        failed.add(path);
        findings.put(
            path,
            DeepStack.call(
                () -> used.modules.read(path, module -> used.classifier.classify(module, rows))));
        failed.remove(path);
        loaded = used;
      }
    };
  }

  private record Loaded(Modules modules, Classifier classifier) {}

  private Loaded load() {
    Modules modules = new Modules(index, facts);
    return new Loaded(modules, new Classifier(new Inference(modules, names), proposals));
  }

  /**
   * Emits the callbacks, call sites, passed arguments and protocols, which several files decide.
   */
  public void finish(Consumer<Row> rows) {
    finishInParts().forEach(part -> part.accept(rows));
  }

  /**
   * In place of {@link #finish}, for several threads. Each part emits some of the rows, and they
   * may do so at once.
   */
  public List<Consumer<Consumer<Row>>> finishInParts() {
    List<Consumer<Consumer<Row>>> parts =
        SnapshotRows.inParts(key, new TreeMap<>(findings).values(), failed, proposals);
    findings.clear();
    return parts;
  }

  /** Classifies files, and keeps a bounded cache of the modules that they import. */
  public interface Worker {
    /**
     * Emits a file's callables, spellings and type forms. If it throws, the file gets none of the
     * later rows, and calls of its callbacks from other files get none either.
     */
    void classify(String path, Consumer<Row> rows);
  }
}
