package org.callablecensus.extractors.names;

import java.util.IdentityHashMap;

/**
 * What has been worked out about parts of modules, which are known by their identity. The entries
 * lie in the module that they are about, so that they go when it does.
 */
public final class ModuleTable<K, V> {
  @SuppressWarnings("unchecked") // Only this method fills the map.
  public IdentityHashMap<K, V> of(PythonModule module) {
    IdentityHashMap<?, ?> entries = module.tables.get(this);
    if (entries == null) {
      entries = new IdentityHashMap<>(4);
      module.tables.put(this, entries);
    }
    return (IdentityHashMap<K, V>) entries;
  }
}
