package org.callablecensus.extractors.names;

import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * A cache keyed by the identity of a part of a module's facts, such as a definition. Each entry is
 * stored in its module, so that it is freed when the module is unloaded.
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
