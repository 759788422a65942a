package org.callablecensus.extractors.types;

import java.util.IdentityHashMap;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/** Tells the names under which types are defined, as module.Name. */
public final class TypeNames {
  /** For each part of what a module assigns to a name, the symbol of that name. */
  private final ModuleCache<PythonModule, IdentityHashMap<Term, Integer>> symbols =
      new ModuleCache<>();

  /** The protocol or alias that a declaration names; null if it is loose, or written in place. */
  public @Nullable String of(Declaration declaration) {
    Declaration.Member decider = declaration.decider;
    if (decider == null) {
      return null;
    } else if (decider.union() != null) {
      return around(decider.union().module(), decider.union().term().plain());
    }
    return decider.protocol() != null
        ? of(decider.protocol())
        : around(decider.written().module(), decider.written().term());
  }

  /** The alias in which a loose declaration's Callable stands; else null. */
  public @Nullable String ofLoose(Declaration declaration) {
    WrittenType loose = declaration.loose;
    return loose == null || declaration.decider != null || declaration.isVariable()
        ? null
        : around(loose.module(), loose.term());
  }

  private static String of(PythonClass type) {
    // An identity starts with a dot, and numbers the scopes that only share a name.
    return type.module().dottedName() + type.facts().identity().replaceAll("[#@]\\d+", "");
  }

  /**
   * The name of the alias or type variable in whose definition a term stands; null if there is
   * none.
   */
  private @Nullable String around(PythonModule module, Term term) {
    Integer symbol = symbols.get(module, module, () -> symbols(module)).get(term);
    if (symbol == null) {
      return null;
    }
    String scope = module.dottedName();
    for (int i = 0;
        symbol >= module.facts().globals().size() && i < module.facts().classes().size();
        i++) {
      if (module.facts().classes().get(i).members().stream()
          .anyMatch(one -> one.symbol() == symbol)) {
        scope = of(module.classAt(i));
      }
    }
    return scope + '.' + module.facts().symbols().get(symbol).name();
  }

  private static IdentityHashMap<Term, Integer> symbols(PythonModule module) {
    IdentityHashMap<Term, Integer> symbols = new IdentityHashMap<>();
    for (int i = 0; i < module.facts().symbols().size(); i++) {
      for (Binding binding : module.facts().symbols().get(i).bindings()) {
        if (binding instanceof Binding.Assigned assigned) {
          add(assigned.term(), i, symbols);
        }
      }
    }
    return symbols;
  }

  private static void add(Term written, int symbol, IdentityHashMap<Term, Integer> symbols) {
    Term term = written.plain();
    symbols.put(term, symbol);
    term.children().forEach(child -> add(child, symbol, symbols));
    if (term instanceof Term.Call call) {
      call.args().forEach(arg -> add(arg.value(), symbol, symbols));
    }
  }
}
