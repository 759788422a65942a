package org.callablecensus.extractors.types;

import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;

/**
 * A type as it is written, with the module that gives its names their meaning, and with the
 * arguments for its type variables.
 */
public record WrittenType(PythonModule module, Term term, TypeArguments arguments)
    implements TypeArgument {
  /** An alias may be a union of thousands of types, and each of its uses asks for its variables. */
  private static final ModuleCache<Term, List<Meaning.TypeVariable>> ALIAS_VARIABLES =
      new ModuleCache<>();

  public WrittenType(PythonModule module, Term term) {
    this(module, term, TypeArguments.NONE);
  }

  /** A part of this type. */
  public WrittenType at(Term inner) {
    return new WrittenType(module, inner, arguments);
  }

  /** What it subscripts its name with. */
  public List<Term> items() {
    return term.plain() instanceof Term.Apply apply ? apply.items() : List.of();
  }

  /** What an alias that this names stands for, with the arguments of this use filled in. */
  public WrittenType expand(Meaning.Alias alias) {
    List<Meaning.TypeVariable> variables =
        ALIAS_VARIABLES.get(
            alias.module(),
            alias.term(),
            () ->
                TypeArguments.variables(alias.module(), alias.typeParams(), List.of(alias.term())));
    return new WrittenType(alias.module(), alias.term(), TypeArguments.of(variables, this));
  }

  /**
   * The type's source, on one line. For a part of an annotation, the spacing may differ from the
   * file's.
   */
  public String text() {
    Term written = term instanceof Term.Comment comment ? comment.type() : term;
    String kept =
        written instanceof Term.Apply apply
            ? apply.text()
            : written instanceof Term.Union union
                ? union.text()
                : written instanceof Term.Quoted quoted ? quoted.text() : "";
    return kept.isEmpty() ? Proposals.asWritten(Types.of(module, term)) : kept;
  }

  /** Whether it is a type variable that another type of its module is too, or is a union with. */
  public boolean isVariableOf(Term other) {
    List<Meaning.TypeVariable> others = variables(other).toList();
    return variables(term).anyMatch(one -> others.stream().anyMatch(one::isSame));
  }

  private Stream<Meaning.TypeVariable> variables(Term type) {
    Meaning meaning = module.meaningOfHead(type);
    if (type.plain() instanceof Term.Union || meaning.is("Union") || meaning.is("Optional")) {
      return type.plain().children().stream().flatMap(this::variables);
    }
    return meaning instanceof Meaning.TypeVariable variable ? Stream.of(variable) : Stream.of();
  }

  @Override
  public List<WrittenType> annotations() {
    return List.of(this);
  }
}
