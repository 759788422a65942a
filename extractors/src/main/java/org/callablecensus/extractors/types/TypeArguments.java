package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/** An immutable map from type variables, and from Self, to the types that they stand for. */
public final class TypeArguments {
  public static final TypeArguments NONE = new TypeArguments(null, null, null, null);

  private final Meaning.@Nullable TypeVariable variable;
  private final @Nullable TypeArgument argument;
  private final @Nullable TypeArguments others;
  private final @Nullable TypeArgument self;

  private TypeArguments(
      Meaning.@Nullable TypeVariable variable,
      @Nullable TypeArgument argument,
      @Nullable TypeArguments others,
      @Nullable TypeArgument self) {
    this.self = self;
    this.variable = variable;
    this.argument = argument;
    this.others = others;
  }

  public TypeArguments with(Meaning.TypeVariable added, TypeArgument value) {
    return new TypeArguments(added, value, this, self);
  }

  public TypeArguments withSelf(TypeArgument receiver) {
    return new TypeArguments(variable, argument, others, receiver);
  }

  /** What {@code Self} stands for; null if that is not known. */
  public @Nullable TypeArgument self() {
    return self;
  }

  public boolean isEmpty() {
    return variable == null && self == null;
  }

  public @Nullable TypeArgument get(Meaning.TypeVariable wanted) {
    for (TypeArguments at = this; at != null && at.variable != null; at = at.others) {
      if (at.variable.isSame(wanted)) {
        return at.argument;
      }
    }
    return null;
  }

  /** The written argument of the variable that a meaning is; null if there is none. */
  @Nullable WrittenType written(Meaning meaning) {
    return meaning instanceof Meaning.TypeVariable wanted && get(wanted) instanceof WrittenType type
        ? type
        : null;
  }

  /** The written argument of its first ParamSpec, for two stars, or TypeVarTuple, for one. */
  @Nullable WrittenType written(int stars) {
    for (TypeArguments at = this; at != null && at.variable != null; at = at.others) {
      if (at.variable.stars() == stars && at.argument instanceof WrittenType type) {
        return type;
      }
    }
    return null;
  }

  /** The variables of a class, filled in from a use of it. */
  public static TypeArguments of(PythonClass type, WrittenType use) {
    return of(variables(type), use);
  }

  /**
   * Pairs variables with the items of a use. A TypeVarTuple gets a list of all that it takes, and a
   * variable without an item its default.
   */
  static TypeArguments of(List<Meaning.TypeVariable> variables, WrittenType use) {
    List<Term> items = use.items();
    if (!items.isEmpty()
        && variables.size() == 1
        && variables.get(0).stars() == 2
        && !isParameters(use, items)) {
      return NONE.with(variables.get(0), use.at(new Term.ListOf(items)));
    }
    TypeArguments arguments = NONE;
    int next = 0;
    for (int i = 0; i < variables.size(); i++) {
      Term fallback = variables.get(i).fallback();
      if (next == items.size() && fallback != null) {
        Term whole = variables.get(i).stars() == 1 ? new Term.ListOf(List.of(fallback)) : fallback;
        arguments =
            arguments.with(
                variables.get(i), new WrittenType(variables.get(i).module(), whole, arguments));
      } else if (variables.get(i).stars() == 1 && !items.isEmpty()) {
        int end = Math.max(next, items.size() - (variables.size() - 1 - i));
        arguments =
            arguments.with(variables.get(i), use.at(new Term.ListOf(items.subList(next, end))));
        next = end;
      } else if (next < items.size()) {
        arguments = arguments.with(variables.get(i), use.at(items.get(next++)));
      }
    }
    return arguments;
  }

  /** Where a ParamSpec is the only variable, its list may be written with no brackets. */
  private static boolean isParameters(WrittenType use, List<Term> items) {
    Term only = items.get(0).plain();
    Meaning meaning = use.module().meaningOfHead(only);
    return items.size() == 1
        && (only instanceof Term.ListOf
            || only instanceof Term.Dots
            || meaning.is("Concatenate")
            || (only instanceof Term.Ref && ParameterList.mayBeParamSpec(meaning)));
  }

  /** A class's type variables, in the order that Generic or Protocol lists them if one does. */
  public static List<Meaning.TypeVariable> variables(PythonClass type) {
    List<Term> bases = type.facts().bases();
    for (int i = 0; i < bases.size(); i++) {
      if (bases.get(i) instanceof Term.Apply
          && (type.base(i).is("Generic") || type.base(i).is("Protocol"))) {
        return variables(type.module(), type.facts().typeParams(), List.of(bases.get(i)));
      }
    }
    return variables(type.module(), type.facts().typeParams(), bases);
  }

  /**
   * The type variables that are declared in square brackets, or else the ones that some types
   * mention.
   */
  public static List<Meaning.TypeVariable> variables(
      PythonModule module, List<Integer> declared, List<Term> types) {
    List<Meaning.TypeVariable> variables = new ArrayList<>();
    declared.forEach(symbol -> add(module.symbol(symbol), variables));
    if (variables.isEmpty()) {
      types.forEach(type -> addMentioned(module, type, variables));
    }
    return variables;
  }

  private static void addMentioned(
      PythonModule module, Term written, List<Meaning.TypeVariable> variables) {
    Term term = written.plain();
    if (term instanceof Term.Ref ref) {
      add(module.meaning(ref), variables);
    }
    term.children().forEach(child -> addMentioned(module, child, variables));
  }

  private static void add(Meaning meaning, List<Meaning.TypeVariable> variables) {
    if (meaning instanceof Meaning.TypeVariable one && variables.stream().noneMatch(one::isSame)) {
      variables.add(one);
    }
  }
}
