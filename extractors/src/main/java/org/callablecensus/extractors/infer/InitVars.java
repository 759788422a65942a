package org.callablecensus.extractors.infer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Pairs each InitVar of a dataclass with the parameter of __post_init__ that it becomes. */
public final class InitVars {
  private static final String POST_INIT = "__post_init__";

  private InitVars() {}

  /** Null unless the variable is an InitVar that its class's __post_init__ takes. */
  static Holder.@Nullable OfParameter parameterFor(PythonModule module, Variable variable) {
    return isInitVar(module, variable)
        ? parameterIn(module.classAt(variable.owner()), variable)
        : null;
  }

  /**
   * As {@link #parameterFor}, or else the parameter in the first subclass that takes the InitVar.
   */
  public static Holder.@Nullable OfParameter parameterHereOrInSubclass(
      Inference inference, PythonModule module, Variable variable) {
    Holder.OfParameter found = parameterFor(module, variable);
    if (found != null || !isInitVar(module, variable)) {
      return found;
    }
    PythonClass owner = module.classAt(variable.owner());
    for (NameIndex.Entry entry : inference.index.initVarReceivers()) {
      PythonClass heir = ClassKey.load(entry, inference.modules);
      found = heir.lineage().contains(owner) ? parameterIn(heir, variable) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * The parameter that gets a field when a class is called; null unless the field is an InitVar.
   */
  static Holder.@Nullable OfParameter parameterWhenCalling(
      Inference inference, PythonClass type, ClassAttribute.Slot field) {
    Holder.OfParameter own =
        isInitVar(field.module(), field.variable()) ? parameterIn(type, field.variable()) : null;
    return own != null
        ? own
        : parameterHereOrInSubclass(inference, field.module(), field.variable());
  }

  private static Holder.@Nullable OfParameter parameterIn(PythonClass owner, Variable variable) {
    if (!(ClassAttributes.of(owner, POST_INIT).definition instanceof Meaning.Functions method)) {
      return null;
    }
    Definition def = method.definitions().get(0);
    int index = indexFor(variable.name(), def, of(owner));
    return index < 0 ? null : new Holder.OfParameter(method.module(), def, index);
  }

  /** The annotations of the InitVar that a parameter receives; empty if it receives none. */
  static List<WrittenType> annotationsFor(Holder.OfParameter parameter) {
    Definition def = parameter.definition();
    if (!def.name().equals(POST_INIT) || def.owner() < 0) {
      return List.of();
    }
    List<Holder.OfVariable> all = of(parameter.module().classAt(def.owner()));
    return all.stream()
        .filter(one -> indexFor(one.name(), def, all) == parameter.index())
        .flatMap(one -> one.annotations().stream())
        .toList();
  }

  /** Python goes by position, but a name is surer where a base cannot be read. */
  private static int indexFor(String name, Definition def, List<Holder.OfVariable> all) {
    int named = def.formalFor(name, 0, true);
    int position = all.stream().map(Holder.OfVariable::name).toList().indexOf(name);
    return named >= 0 || position < 0 ? named : def.formalFor(null, position, true);
  }

  /** In the order of the constructor. */
  private static List<Holder.OfVariable> of(PythonClass type) {
    Map<String, Holder.OfVariable> all = new LinkedHashMap<>();
    for (PythonClass one : Constructors.classesWithFields(type)) {
      for (Variable field : one.declaredFields()) {
        if (isInitVar(one.module(), field)) {
          all.put(field.name(), new Holder.OfVariable(one.module(), field));
        }
      }
    }
    return List.copyOf(all.values());
  }

  private static boolean isInitVar(PythonModule module, Variable variable) {
    return variable.owner() >= 0
        && !variable.annotations().isEmpty()
        && module.meaningOfHead(variable.annotations().get(0).type()).word().equals("InitVar");
  }
}
