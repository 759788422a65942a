package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Ancestor;
import org.callablecensus.extractors.names.Lineage;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/** Looks names up in the lineages of classes, and remembers what it found. */
final class ClassAttributes {
  /** If more classes than this in one lineage assign an attribute, only the nearest are read. */
  private static final int MAX_CLASSES = 32;

  private static final ModuleCache<Lineage<Ancestor>, Map<String, ClassAttribute>> FOUND =
      new ModuleCache<>();

  private ClassAttributes() {}

  static ClassAttribute of(PythonClass type, String name) {
    return of(type.module(), type.lineage(), name);
  }

  static ClassAttribute of(PythonModule module, @Nullable Lineage<Ancestor> lineage, String name) {
    if (lineage == null) {
      return new ClassAttribute(null, null, List.of(), false);
    }
    return FOUND
        .get(module, lineage, HashMap::new)
        .computeIfAbsent(name, key -> lookUp(lineage, name));
  }

  private static ClassAttribute lookUp(Lineage<Ancestor> lineage, String name) {
    Lineage<Ancestor> unread = lineage.find(Ancestor.UNREAD);
    List<ClassAttribute.Slot> slots = new ArrayList<>();
    boolean hidden = false;
    Lineage<Ancestor> at = lineage.find(name);
    for (int i = 0; at != null && i < MAX_CLASSES; at = at.findNext(name), i++) {
      PythonClass type = (PythonClass) at.first();
      Meaning definition = null;
      boolean hides = false;
      for (PythonClass version : type.module().versions().of(type)) {
        ClassFacts.Member member = version.own(name);
        Variable variable =
            member == null || member.variable() < 0
                ? null
                : version.module().facts().variables().get(member.variable());
        if (member != null && variable != null) {
          slots.add(
              new ClassAttribute.Slot(type, version.module(), variable, member.field(), hidden));
          hides |= !variable.values().isEmpty();
        }
        if (member != null
            && !hidden
            && isDefinition(version.module(), member)
            && (definition == null || version == type)) {
          definition = version.module().symbol(member.symbol());
        }
      }
      if (definition != null) {
        return new ClassAttribute(
            definition, type, slots, unread != null && unread.size() > at.size());
      }
      hidden |= hides;
    }
    return new ClassAttribute(null, null, slots, unread != null);
  }

  private static boolean isDefinition(PythonModule module, ClassFacts.Member member) {
    if (member.symbol() < 0 || member.variable() < 0) {
      return member.symbol() >= 0;
    }
    return module.facts().symbols().get(member.symbol()).bindings().stream()
        .anyMatch(
            binding ->
                binding instanceof Binding.OfDefinition || binding instanceof Binding.OfClass);
  }
}
