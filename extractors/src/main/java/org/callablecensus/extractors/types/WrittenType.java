package org.callablecensus.extractors.types;

import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;

/** A type with the module that it stands in, and what its type variables stand for. */
public record WrittenType(PythonModule module, Term term, TypeArguments arguments)
    implements TypeArgument {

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
        items().isEmpty()
            ? List.of()
            : TypeArguments.variables(alias.module(), alias.typeParams(), List.of(alias.term()));
    return new WrittenType(alias.module(), alias.term(), TypeArguments.of(variables, this));
  }

  @Override
  public List<WrittenType> annotations() {
    return List.of(this);
  }
}
