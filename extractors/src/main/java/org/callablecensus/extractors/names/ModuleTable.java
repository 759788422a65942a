package org.callablecensus.extractors.names;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out about each module. It lies in the module that it is about, so that it
 * goes when the module does.
 */
public final class ModuleTable<T> {
  private final Function<PythonModule, T> fresh;
  private @Nullable PythonModule recentModule;
  private @Nullable T recent;

  public ModuleTable(Function<PythonModule, T> fresh) {
    this.fresh = fresh;
  }

  /** For parts of modules that are known by their identity. */
  public static <K, V> ModuleTable<IdentityHashMap<K, V>> ofParts() {
    return new ModuleTable<>(module -> new IdentityHashMap<>(4));
  }

  public T of(PythonModule module) {
    return module == recentModule && recent != null ? recent : find(module);
  }

  @SuppressWarnings("unchecked") // Only this method fills the map.
  private T find(PythonModule module) {
    T found = (T) module.tables.get(this);
    if (found == null) {
      found = fresh.apply(module);
      module.tables.put(this, found);
    }
    recentModule = module;
    recent = found;
    return found;
  }
}
