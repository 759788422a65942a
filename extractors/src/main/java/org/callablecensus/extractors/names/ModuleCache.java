package org.callablecensus.extractors.names;

import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * What has been worked out about parts of modules, which are known by their identity. Each answer
 * lies in the module that it is about, so that it goes when the module does.
 */
public final class ModuleCache<K, V> {
  /** The answer for a part of a module. The work may itself use this cache. */
  @SuppressWarnings("unchecked") // Only this method fills the map.
  public V get(PythonModule module, K part, Supplier<V> work) {
    IdentityHashMap<Object, Object> known = module.caches.get(this);
    if (known == null) {
      known = new IdentityHashMap<>(4);
      module.caches.put(this, known);
    }
    V answer = (V) known.get(part);
    if (answer == null) {
      answer = work.get();
      known.put(part, answer);
    }
    return answer;
  }
}
