package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.ForeignStore;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Finds assignments such as {@code job.run = f}, which set an attribute from outside its class's
 * methods, in any file.
 */
final class ForeignStores {
  private final Inference inference;

  ForeignStores(Inference inference) {
    this.inference = inference;
  }

  /** A store, and the class of the object that it goes to. */
  record Resolved(NameIndex.Entry store, ClassKey type) {}

  /**
   * The assignments to an attribute through an object of the class, of a base or of a subclass, in
   * the order of their paths.
   */
  List<Holder.OfVariable> to(PythonClass type, String name) {
    List<Resolved> all = inference.index.foreignStores(name, this::resolve);
    if (all.isEmpty()) {
      return List.of();
    }
    List<ClassKey> versions = type.module().versions().of(type).stream().map(ClassKey::of).toList();
    List<Holder.OfVariable> stores = new ArrayList<>();
    for (Resolved resolved : all) {
      if (isRelated(resolved.type, versions)) {
        PythonModule module = inference.modules.load(resolved.store.path());
        ForeignStore store = module.facts().foreignStores().get(resolved.store.index());
        stores.add(new Holder.OfVariable(module, module.facts().variables().get(store.variable())));
      }
    }
    return stores;
  }

  private boolean isRelated(ClassKey target, List<ClassKey> versions) {
    for (ClassKey own : versions) {
      if (own.descendsFrom(target.entry(), inference.modules)
          || target.descendsFrom(own.entry(), inference.modules)) {
        return true;
      }
    }
    return false;
  }

  private List<Resolved> resolve(List<NameIndex.Entry> stores) {
    List<Resolved> resolved = new ArrayList<>();
    for (NameIndex.Entry entry : stores) {
      PythonModule module = inference.modules.load(entry.path());
      Value object = module.facts().foreignStores().get(entry.index()).object();
      for (Inferred type : inference.types.of(module, object).types()) {
        Inferred.Instance instance = MemberTypes.instanceFor(type);
        if (instance != null) {
          resolved.add(new Resolved(entry, ClassKey.of(instance.type())));
        }
      }
    }
    return resolved;
  }
}
