package org.callablecensus.extractors.facts;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.IgnoreComment;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one file. They refer to symbols, definitions, classes, variables and calls by index.
 *
 * @param symbols the module's own names come first; of local names, only those that are used
 * @param globals the module's own names
 * @param exports the names in {@code __all__}; null if there is none, or it is computed
 * @param python2 it has syntax that only Python 2 accepts, and imports as that did
 * @param annotatedOrCalling the definitions that have an annotation, or call or store a parameter
 * @param namesakes the definitions that share their identity with another of the file
 * @param declared how many variables have an annotation; they come first
 * @param decorations the calls that apply a decorator
 * @param reads where it reads an attribute of functions, such as {@code __name__}
 * @param ignoreComments the comments that silence a type checker, ordered by their lines
 */
public record Facts(
    List<Symbol> symbols,
    List<String> globals,
    List<Binding.From> starImports,
    @Nullable List<String> exports,
    boolean python2,
    Cells cells,
    List<Definition> definitions,
    List<Integer> annotatedOrCalling,
    List<Integer> namesakes,
    List<ClassFacts> classes,
    List<Variable> variables,
    int declared,
    List<TypeCandidate> candidates,
    List<Call> calls,
    List<CallGroup> callGroups,
    List<Store> stores,
    List<ForeignStore> foreignStores,
    List<WrapperCandidate> wrapperCandidates,
    List<Integer> decorations,
    List<Value.Attribute> reads,
    List<IgnoreComment> ignoreComments,
    Supplier<NameSummary> summary,
    Excerpts excerpts) {

  public List<Definition> annotatedOrCallingDefinitions() {
    return annotatedOrCalling.stream().map(definitions::get).toList();
  }

  /** How many parameters, returns and variables have an annotation. */
  public int annotations() {
    long count = candidates.stream().filter(TypeCandidate::isAnnotation).count();
    for (Variable variable : declaredVariables()) {
      count += variable.annotations().size();
    }
    for (Definition def : annotatedOrCallingDefinitions()) {
      count += def.formals().stream().filter(formal -> formal.annotation() != null).count();
      count += def.returns() == null ? 0 : 1;
    }
    return (int) count;
  }

  /** The parameter that a value is, even after it is bound again; else null. */
  public Value.@Nullable OfParameter parameterOf(Value value) {
    if (value instanceof Value.OfVariable local) {
      Variable variable = variables.get(local.index());
      return variable.kind() == Variable.Kind.PARAMETER
          ? parameterOf(variable.values().get(0))
          : null;
    }
    return value instanceof Value.OfParameter slot ? slot : null;
  }

  public List<Variable> declaredVariables() {
    return variables.subList(0, declared);
  }
}
