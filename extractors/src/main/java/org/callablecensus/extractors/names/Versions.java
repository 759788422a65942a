package org.callablecensus.extractors.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/**
 * Finds all the places where one thing is written: in overloads, in branches, and in a stub beside
 * its module. Each list has the stub's versions first, so that its last is the one that counts.
 */
public final class Versions {
  /** A def or lambda of a module. */
  public record Def(PythonModule module, Definition definition) {}

  /** A parameter of one. */
  public record Parameter(PythonModule module, Definition definition, int index) {
    public Definition.Formal formal() {
      return definition.formals().get(index);
    }
  }

  /** A variable of a module. */
  public record Held(PythonModule module, Variable variable) {}

  private final PythonModule module;
  private @Nullable Map<Definition.Identity, List<Def>> functions;
  private @Nullable Map<String, List<PythonClass>> classes;
  private final Map<Definition.Identity, Map<String, List<Parameter>>> parameters = new HashMap<>();

  Versions(PythonModule module) {
    this.module = module;
  }

  public List<Def> of(Definition definition) {
    Definition.Identity identity = definition.identity();
    if (identity != null && module.twin() != null) {
      return withTwin(versions -> versions.functions().getOrDefault(identity, List.of()));
    }
    List<Def> several = identity == null ? null : functions().get(identity);
    return several != null ? several : List.of(new Def(module, definition));
  }

  public List<PythonClass> of(PythonClass type) {
    String identity = type.facts().identity();
    return module.twin() == null
        ? classes().getOrDefault(identity, List.of())
        : withTwin(versions -> versions.classes().getOrDefault(identity, List.of()));
  }

  public List<Parameter> of(Definition definition, int index) {
    List<Def> all = of(definition);
    if (all.size() == 1) {
      return List.of(new Parameter(module, definition, index));
    }
    Definition last = all.get(all.size() - 1).definition();
    Map<String, List<Parameter>> byName =
        parameters.computeIfAbsent(
            requireNonNull(definition.identity()), key -> parameters(all, last));
    return byName.getOrDefault(commonName(definition, index, last), List.of());
  }

  private static Map<String, List<Parameter>> parameters(List<Def> all, Definition last) {
    Map<String, List<Parameter>> byName = new HashMap<>();
    for (Def version : all) {
      for (int i = 0; i < version.definition.formals().size(); i++) {
        byName
            .computeIfAbsent(commonName(version.definition, i, last), key -> new ArrayList<>())
            .add(new Parameter(version.module, version.definition, i));
      }
    }
    return byName;
  }

  /** A positional-only parameter need not have the same name in each version. */
  private static String commonName(Definition version, int index, Definition last) {
    Definition.Formal formal = version.formals().get(index);
    String name = spelled(formal);
    boolean unnamed =
        formal.kind() == Param.Kind.POSITIONAL_ONLY || Naming.isPrivate(formal.name());
    if (!unnamed || index >= last.formals().size() || has(last, name)) {
      return name;
    }
    Definition.Formal other = last.formals().get(index);
    return other.kind().isPositional() && !has(version, spelled(other)) ? spelled(other) : name;
  }

  private static boolean has(Definition definition, String name) {
    return definition.formals().stream().anyMatch(formal -> spelled(formal).equals(name));
  }

  private static String spelled(Definition.Formal formal) {
    String name = Naming.isPrivate(formal.name()) ? formal.name().substring(2) : formal.name();
    return formal.kind().isStarred() ? "*" + name : name;
  }

  public List<Held> of(Variable variable) {
    if (variable.kind() == Variable.Kind.GLOBAL) {
      return withTwin(versions -> versions.held(versions.module.globalVariable(variable.name())));
    } else if (variable.owner() < 0) {
      return List.of(new Held(module, variable));
    }
    PythonClass owner = module.classAt(variable.owner());
    String name = Naming.mangled(owner.facts().name(), variable.name());
    List<Held> all = new ArrayList<>();
    for (PythonClass version : of(owner)) {
      ClassFacts.Member member = version.own(name);
      all.addAll(version.module().versions().held(member == null ? -1 : member.variable()));
    }
    return all.isEmpty() ? List.of(new Held(module, variable)) : all;
  }

  /** Whether a stub declares as a variable what its module defines with def or class. */
  public boolean isDefinedInSource(Variable variable) {
    PythonModule source = module.isStub() ? module.twin() : null;
    Meaning own = source == null ? Meaning.None.ABSENT : source.global(variable.name());
    return own instanceof Meaning.Functions || own instanceof Meaning.OfClass;
  }

  private List<Held> held(int variable) {
    return variable < 0
        ? List.of()
        : List.of(new Held(module, module.facts().variables().get(variable)));
  }

  private <T> List<T> withTwin(Function<Versions, List<T>> find) {
    PythonModule twin = module.twin();
    if (twin == null) {
      return find.apply(this);
    }
    List<T> all = new ArrayList<>(find.apply(module.isStub() ? this : twin.versions()));
    all.addAll(find.apply(module.isStub() ? twin.versions() : this));
    return all;
  }

  /** Where there is no twin, only those that have several versions. */
  private Map<Definition.Identity, List<Def>> functions() {
    if (functions == null) {
      functions = new HashMap<>();
      List<Definition> all = module.facts().definitions();
      for (Definition definition :
          module.twin() != null
              ? all
              : module.facts().namesakes().stream().map(all::get).toList()) {
        if (definition.identity() != null) {
          functions
              .computeIfAbsent(definition.identity(), key -> new ArrayList<>())
              .add(new Def(module, definition));
        }
      }
    }
    return functions;
  }

  private Map<String, List<PythonClass>> classes() {
    if (classes == null) {
      classes = new HashMap<>();
      for (int i = 0; i < module.facts().classes().size(); i++) {
        PythonClass type = module.classAt(i);
        classes.computeIfAbsent(type.facts().identity(), key -> new ArrayList<>()).add(type);
      }
    }
    return classes;
  }
}
