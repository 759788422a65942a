package org.callablecensus.extractors.names;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.callablecensus.extractors.facts.FactsReader;
import org.jspecify.annotations.Nullable;

/** The modules of a snapshot that one thread has loaded, and the imports between them. */
public final class Modules {
  /**
   * How many bytes of facts may stay loaded from files that were already classified. Decoded, they
   * take several times as much.
   */
  private static final long MAX_READ_BYTES = 8 << 20;

  /** Another top-level folder is mostly another project, which needs other modules. */
  private static final long MAX_CARRIED_BYTES = 1 << 20;

  /**
   * How many bytes of facts may usually stay loaded, imports included. Much more would survive
   * several garbage collections.
   */
  private static final long USUAL_LOADED_BYTES = 16 << 20;

  /** Where one file needs much, more may stay, or a long chain would be loaded for each file. */
  private static final long MAX_LOADED_BYTES = 48 << 20;

  final CycleGuard<Meaning> guard = new CycleGuard<>(Meaning.None.ABSENT, Precedence::inCycle);
  final ModuleIndex index;
  private final Function<String, byte[]> facts;
  private final Map<String, Loaded> loaded = new HashMap<>();
  private final Map<String, StarSource> outside = new HashMap<>();
  private String lastRead = "";
  private long readBytes;
  private long loadedBytes;
  private long allowedBytes = USUAL_LOADED_BYTES;

  private static final class Loaded {
    final PythonModule module;
    final int bytes;
    boolean isShared;

    Loaded(PythonModule module, int bytes) {
      this.module = module;
      this.bytes = bytes;
    }
  }

  public Modules(ModuleIndex index, Function<String, byte[]> facts) {
    this.index = index;
    this.facts = facts;
  }

  /** Whether it is time to let these modules go, and read the next file with new ones. */
  public boolean isFull(String next) {
    boolean elsewhere = !next.regionMatches(0, lastRead, 0, lastRead.indexOf('/') + 1);
    return readBytes > (elsewhere ? MAX_CARRIED_BYTES : MAX_READ_BYTES)
        || loadedBytes > allowedBytes;
  }

  /**
   * Lets a reader go through a whole file. Nothing imports most tests and scripts, so the module
   * then goes at once, unless another may refer to it.
   */
  public <T> T read(String path, Function<PythonModule, T> reader) {
    lastRead = path;
    Loaded own = entry(path);
    long before = loadedBytes;
    T result = reader.apply(own.module);
    allowedBytes = Math.min(MAX_LOADED_BYTES, Math.max(allowedBytes, 2 * (loadedBytes - before)));
    if (own.isShared) {
      readBytes += own.bytes;
    } else {
      loaded.remove(path);
      loadedBytes -= own.bytes;
    }
    return result;
  }

  public PythonModule load(String path) {
    Loaded entry = entry(path);
    entry.isShared = true;
    return entry.module;
  }

  private Loaded entry(String path) {
    Loaded entry = loaded.get(path);
    if (entry == null) {
      byte[] encoded = facts.apply(path);
      loadedBytes += encoded.length;
      String name = ModuleIndex.nameOf(index.stemOf(path));
      entry =
          new Loaded(
              new PythonModule(this, path, index.twin(path), name, FactsReader.read(encoded)),
              encoded.length);
      loaded.put(path, entry);
    }
    return entry;
  }

  /** What a star gives from a module outside the repository, as far as that is known. */
  StarSource outsideSource(String module) {
    return outside.computeIfAbsent(
        module,
        key ->
            StarSource.listing(
                Vocabulary.namesIn(module),
                name -> requireNonNull(Vocabulary.definedBy(module, name))));
  }

  /** The module that an import statement names. */
  Meaning find(PythonModule importer, int level, String dotted) {
    if (level > 0) {
      String stem = index.relative(importer.path(), level, dotted);
      return stem == null
          ? new Meaning.External("." + dotted)
          : new Meaning.Namespace(stem, "", importer);
    }
    String stem =
        Vocabulary.isStandard(dotted)
            ? null
            : index.absolute(importer.path(), dotted, importer.facts().python2());
    return stem == null
        ? new Meaning.External(dotted)
        : new Meaning.Namespace(stem, dotted, importer);
  }

  /** Null for a namespace package. */
  @Nullable PythonModule contents(Meaning.Namespace namespace) {
    String path = index.file(namespace.stem());
    return path == null ? null : load(path);
  }

  /** What a module binds to a name, or else its submodule of that name. */
  Meaning member(Meaning.Namespace namespace, String name) {
    PythonModule contents = contents(namespace);
    Meaning own = contents == null ? Meaning.None.ABSENT : contents.global(name);
    if (own != Meaning.None.ABSENT) {
      return own;
    }
    String dotted = namespace.name().isEmpty() ? "" : namespace.name() + '.' + name;
    String stem = index.child(namespace.stem(), name);
    PythonModule source = contents == null || stem != null ? null : contents.twin();
    // A stub often leaves out what is private to its module.
    Meaning unlisted = source == null ? own : source.global(name);
    if (unlisted != Meaning.None.ABSENT) {
      return unlisted;
    }
    if (stem == null && !dotted.isEmpty()) {
      stem = index.absolute(namespace.importer().path(), dotted, false);
    }
    return stem == null
        ? Vocabulary.outside(namespace.name(), name)
        : new Meaning.Namespace(stem, dotted, namespace.importer());
  }
}
