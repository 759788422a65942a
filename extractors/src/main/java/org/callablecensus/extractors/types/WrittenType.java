package org.callablecensus.extractors.types;

import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.lists.Seq;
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
  public Seq<Term> items() {
    return term.plain() instanceof Term.Apply apply ? apply.items() : Seq.of();
  }

  /** What an alias that this names stands for, with the arguments of this use filled in. */
  public WrittenType expand(Meaning.Alias alias) {
    Seq<Meaning.TypeVariable> variables =
        items().isEmpty()
            ? Seq.of()
            : TypeArguments.variables(alias.module(), alias.typeParams(), Seq.of(alias.term()));
    return new WrittenType(alias.module(), alias.term(), TypeArguments.of(variables, this));
  }

  @Override
  public Seq<WrittenType> annotations() {
    return Seq.of(this);
  }
}
