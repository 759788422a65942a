package org.callablecensus.extractors.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one file. They refer to symbols, definitions and classes by index.
 *
 * @param symbols the module's own names come first; of local names, only those that terms use
 * @param globals how many of the symbols are the module's own
 * @param exports the names in {@code __all__}; null if there is none, or it is computed
 * @param python2 it has syntax that only Python 2 accepts, and imports as that did
 */
public record Facts(
    List<Symbol> symbols,
    int globals,
    List<Binding.From> starImports,
    @Nullable List<String> exports,
    boolean python2,
    List<Definition> definitions,
    List<ClassFacts> classes,
    List<Variable> variables,
    List<TypeCandidate> candidates,
    List<Invocations> invocations) {}
