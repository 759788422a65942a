package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * The declaration that a callback belongs to: a parameter, a variable, a function (for its result)
 * or a class (for its items). Each row of the callbacks table stands at its holder.
 */
public sealed interface Holder {
  /** Null if it has none. */
  @Nullable String name();

  /** The annotations of all versions of a variable. */
  static List<WrittenType> annotations(List<Versions.Held> versions, TypeArguments arguments) {
    List<WrittenType> all = new ArrayList<>();
    for (Versions.Held version : versions) {
      for (Variable.Annotation annotation : version.variable().annotations()) {
        all.add(new WrittenType(version.module(), annotation.type(), arguments));
      }
    }
    return all;
  }

  record OfParameter(PythonModule module, Definition definition, int index) implements Holder {
    static OfParameter at(PythonModule module, Value.OfParameter slot) {
      return new OfParameter(
          module, module.facts().definitions().get(slot.definition()), slot.formal());
    }

    public Definition.Formal formal() {
      return definition.formals().get(index);
    }

    @Override
    public String name() {
      return formal().name();
    }

    public boolean mayBeCallback() {
      return !formal().kind().isStarred() && !name().equals("self");
    }

    /** Whether it is the class that a classmethod gets. */
    public boolean isClassReceiver() {
      return index == 0 && definition.receiver() == Definition.Receiver.CLASS;
    }

    /** Every place where it is written. The last is the one that counts. */
    public List<OfParameter> versions() {
      return module.versions().of(definition, index).stream()
          .map(version -> new OfParameter(version.module(), version.definition(), version.index()))
          .toList();
    }

    /** The version that counts. */
    public OfParameter counted() {
      List<Versions.Parameter> all = module.versions().of(definition, index);
      Versions.Parameter last = all.get(all.size() - 1);
      return new OfParameter(last.module(), last.definition(), last.index());
    }

    @SuppressWarnings("ReferenceEquality") // Each part of the facts is decoded once.
    boolean isSame(OfParameter other) {
      return formal() == other.formal();
    }

    /**
     * The annotations of all versions of the parameter, its InitVar included. If there are none, it
     * borrows those of the attribute that stores it.
     */
    public List<WrittenType> annotations() {
      List<WrittenType> all = writtenAnnotations();
      return all.isEmpty() ? BorrowedAnnotations.annotations(this) : all;
    }

    /** If it has none of its own, those of the attribute or module's variable that stores it. */
    public List<WrittenType> borrowedAnnotations() {
      List<WrittenType> found = BorrowedAnnotations.annotations(this);
      return found.isEmpty() || writtenAnnotations().isEmpty() ? found : List.of();
    }

    private List<WrittenType> writtenAnnotations() {
      List<WrittenType> all = new ArrayList<>(InitVars.annotationsFor(this));
      for (Versions.Parameter version : module.versions().of(definition, index)) {
        Term annotation = version.formal().annotation();
        if (annotation != null) {
          all.add(new WrittenType(version.module(), annotation));
        }
      }
      return all;
    }
  }

  record OfVariable(PythonModule module, Variable variable) implements Holder {
    @Override
    public String name() {
      return variable.name();
    }

    /** The annotations of all versions of the variable. */
    public List<WrittenType> annotations() {
      return Holder.annotations(module.versions().of(variable), TypeArguments.NONE);
    }
  }

  /** A function, for what it returns. */
  record OfFunction(PythonModule module, Definition definition) implements Holder {
    static OfFunction of(Meaning.Functions functions) {
      return new OfFunction(
          functions.module(), functions.definitions().get(functions.definitions().size() - 1));
    }

    /** The return types of all its versions. */
    public List<WrittenType> annotations() {
      List<WrittenType> all = new ArrayList<>();
      for (Versions.Def version : module.versions().of(definition)) {
        Term returns = version.definition().returns();
        if (returns != null) {
          all.add(new WrittenType(version.module(), returns));
        }
      }
      return all;
    }

    @Override
    public String name() {
      return definition.name();
    }
  }

  /** A class, for the items of its self. */
  record OfClass(PythonClass type) implements Holder {
    @Override
    public String name() {
      return type.facts().name();
    }
  }

  /**
   * Nothing that the repository declares. It stands at the local that took it, or else at its call.
   */
  record Undeclared(@Nullable String name, @Nullable OfVariable local) implements Holder {
    static final Undeclared NAMELESS = new Undeclared(null, null);
  }
}
