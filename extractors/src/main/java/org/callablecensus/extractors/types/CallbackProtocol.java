package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.jspecify.annotations.Nullable;

/**
 * A class that lists Protocol as a base and defines __call__.
 *
 * @param versions more than one where __call__ is defined in several branches
 * @param certain no decorator may change what __call__ takes
 */
public record CallbackProtocol(
    PythonClass owner, List<CallableType> versions, boolean async, boolean certain) {
  private static final String CALL = "__call__";

  /** Null if the class is none. */
  public static @Nullable CallbackProtocol of(PythonClass owner) {
    return of(owner, owner);
  }

  private static @Nullable CallbackProtocol of(PythonClass owner, PythonClass heir) {
    Integer symbol = owner.ownSymbol(CALL);
    PythonModule module = owner.module();
    if (symbol == null || !owner.hasBase("Protocol")) {
      return null;
    }
    List<Definition> defs = Definitions.visible(module, definitions(module, symbol));
    if (defs.isEmpty()) {
      return null;
    }

    boolean async = true;
    for (Definition def : defs) {

      async &= def.async() || (def.returns() != null && Types.isAwaitable(module, def.returns()));
    }
    List<CallableType> versions =
        Definitions.versions(module, defs, def -> def.receiver() != null, members(heir));
    boolean certain = defs.stream().allMatch(def -> Definitions.keepsSignature(module, def));
    return new CallbackProtocol(owner, versions, async, certain);
  }

  /** The class itself, or the callback protocol that it extends as a protocol; else null. */
  public static @Nullable CallbackProtocol ownOrInherited(PythonClass type) {
    if (!type.hasBase("Protocol")) {
      return null;
    }
    for (Meaning ancestor : type.lineage()) {
      if (ancestor instanceof Meaning.OfClass of && of.type().ownSymbol(CALL) != null) {
        return of(of.type(), type);
      }
    }
    return null;
  }

  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    versions.forEach(version -> features.addAll(version.features()));
    return features;
  }

  public Category category() {
    return CallableType.category(features());
  }

  /** The version to spell: the first that needs as much as the whole does. */
  public CallableType type() {
    return versions.stream()
        .filter(version -> CallableType.category(version.features()) == category())
        .findFirst()
        .orElse(versions.get(0));
  }

  private static List<Definition> definitions(PythonModule module, int symbol) {
    List<Definition> defs = new ArrayList<>();
    for (Binding binding : module.facts().symbols().get(symbol).bindings()) {
      if (binding instanceof Binding.OfDefinition def) {
        defs.add(module.facts().definitions().get(def.index()));
      }
    }
    return defs;
  }

  /** Inherited members too; a base that cannot be read shows as an ellipsis. */
  private static List<String> members(PythonClass owner) {
    Map<String, String> members = new LinkedHashMap<>();
    for (Meaning ancestor : owner.lineage()) {
      if (ancestor instanceof Meaning.OfClass of) {
        for (int symbol : of.type().facts().members()) {
          String name = of.type().module().facts().symbols().get(symbol).name();
          if (!name.equals(CALL) && !name.equals("__slots__")) {
            members.putIfAbsent(name, member(of.type(), symbol, name));
          }
        }
      } else if (!ancestor.is("Callable")) {
        members.put("", "...");
      }
    }
    return List.copyOf(members.values());
  }

  private static String member(PythonClass owner, int symbol, String name) {
    PythonModule module = owner.module();
    List<Definition> defs = definitions(module, symbol);
    if (!defs.isEmpty()) {
      Definition def = defs.get(0);
      String decorator = Definitions.isDecorated(def, "property") ? "@property " : "";
      return decorator
          + Proposals.method(name, Definitions.signature(module, def, def.receiver() != null));
    }
    for (int index : owner.facts().fields()) {
      Variable field = module.facts().variables().get(index);
      if (field.name().equals(name)) {
        return name
            + ": "
            + Proposals.asWritten(Types.of(module, field.annotations().get(0).type()));
      }
    }
    return name + " = ...";
  }
}
