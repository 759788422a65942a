package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;

/** Tells types from values where a subscript or a "|" could be either. */
final class TypeOrValue {
  private static final int MAX_ALIASES = 20;

  private TypeOrValue() {}

  static boolean looksLikeType(PythonModule module, Term term) {
    return looksLikeType(module, term, MAX_ALIASES);
  }

  private static boolean looksLikeType(PythonModule module, Term term, int aliases) {
    if (term instanceof Term.Union union) {
      for (Term member : union.members()) {
        // Branching on every alias of a long union could take exponential time.
        if (looksLikeType(module, member, Math.min(aliases, 2))) {
          return true;
        }
      }
      return false;
    } else if (term instanceof Term.Quoted) {
      return false;
    }
    Meaning meaning = module.meaningOfHead(term);
    if (meaning instanceof Meaning.Alias alias) {
      return aliases > 0 && looksLikeType(alias.module(), alias.term().plain(), aliases - 1);
    } else if (meaning instanceof Meaning.Builtin builtin) {
      return Vocabulary.isBuiltinClass(builtin.name()) || builtin.name().equals("None");
    } else if (meaning instanceof Meaning.External external) {
      return term instanceof Term.Apply && Naming.isCapWords(external.last()) && !mayBeLookup(term);
    } else if (meaning instanceof Meaning.OfClass of) {
      return !mayBeLookup(term) || of.type().hasBase("Generic") || of.type().hasBase("Protocol");
    }
    return meaning instanceof Meaning.Special || meaning instanceof Meaning.TypeVariable;
  }

  /** Like Color["red"], which looks up a member of an enumeration. */
  private static boolean mayBeLookup(Term term) {
    return term.children().size() == 1
        && term.children().get(0) instanceof Term.Quoted key
        && key.type() instanceof Term.Ref;
  }
}
