package org.callablecensus.extractors.infer;

import java.util.HashSet;
import java.util.Set;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.Modules;
import org.callablecensus.extractors.names.PythonClass;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a class without keeping its module loaded. Threads can share it, and can test for a
 * subclass without loading anything.
 *
 * @param lineage the class and its ancestors; null if they are too many to list
 */
record ClassKey(NameIndex.Entry entry, @Nullable Set<NameIndex.Entry> lineage) {
  private static final int MAX_LISTED = 64;

  static ClassKey of(PythonClass type) {
    if (type.lineage().size() > MAX_LISTED) {
      return new ClassKey(entryOf(type), null);
    }
    Set<NameIndex.Entry> lineage = new HashSet<>();
    for (Lineage<Ancestor> at = type.lineage(); at != null; at = at.rest()) {
      if (at.first() instanceof PythonClass ancestor) {
        lineage.add(entryOf(ancestor));
      }
    }
    return new ClassKey(entryOf(type), Set.copyOf(lineage));
  }

  static NameIndex.Entry entryOf(PythonClass type) {
    return new NameIndex.Entry(type.module().path(), type.index());
  }

  PythonClass load(Modules modules) {
    return load(entry, modules);
  }

  static PythonClass load(NameIndex.Entry entry, Modules modules) {
    return modules.load(entry.path()).classAt(entry.index());
  }

  /** Whether it is that class, or a subclass of it. */
  boolean descendsFrom(NameIndex.Entry other, Modules modules) {
    return lineage != null
        ? lineage.contains(other)
        : load(modules).lineage().contains(load(other, modules));
  }
}
