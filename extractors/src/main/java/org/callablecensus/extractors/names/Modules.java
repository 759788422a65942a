package org.callablecensus.extractors.names;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.callablecensus.extractors.facts.FactsReader;
import org.jspecify.annotations.Nullable;

/** The modules of a snapshot that one thread has loaded, and the imports between them. */
public final class Modules {
  /** Decoded facts take about ten times the memory of their binary form. */
  private static final long MAX_ENCODED_BYTES = 6 << 20;

  final CycleGuard guard = new CycleGuard();
  private final ModuleIndex index;
  private final Function<String, byte[]> facts;
  private final Map<String, PythonModule> loaded = new HashMap<>();
  private long encodedBytes;

  public Modules(ModuleIndex index, Function<String, byte[]> facts) {
    this.index = index;
    this.facts = facts;
  }

  /** Starts work on a file. Modules and meanings obtained earlier must not be used again. */
  public PythonModule open(String path) {
    if (encodedBytes > MAX_ENCODED_BYTES) {
      loaded.clear();
      encodedBytes = 0;
    }
    return load(path);
  }

  private PythonModule load(String path) {
    PythonModule module = loaded.get(path);
    if (module == null) {
      byte[] encoded = facts.apply(path);
      encodedBytes += encoded.length;
      String name = ModuleIndex.nameOf(index.stemOf(path));
      module = new PythonModule(this, path, name, FactsReader.read(encoded));
      loaded.put(path, module);
    }
    return module;
  }

  /** A chain of star imports remembers each name in each module, which must count as loaded. */
  CycleGuard.Cell newStarCell() {
    encodedBytes += Long.BYTES;
    return new CycleGuard.Cell(true);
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
    if (stem == null && !dotted.isEmpty()) {
      stem = index.absolute(namespace.importer().path(), dotted, false);
    }
    return stem == null
        ? Vocabulary.outside(namespace.name(), name)
        : new Meaning.Namespace(stem, dotted, namespace.importer());
  }
}
