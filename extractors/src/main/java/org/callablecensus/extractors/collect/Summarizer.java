package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.ForeignStore;
import org.callablecensus.extractors.facts.NameSummary;

/**
 * Builds the small indexes in a file's facts, which let a reader skip most of the facts without
 * decoding them.
 */
final class Summarizer {
  private final List<Local> symbols;
  private final List<Definition> definitions;

  Summarizer(List<Local> symbols, List<Definition> definitions) {
    this.symbols = symbols;
    this.definitions = definitions;
  }

  NameSummary of(
      List<ClassFacts> classes,
      List<ForeignStore> foreign,
      ParameterUses uses,
      Set<String> filled) {
    Set<String> methods = new LinkedHashSet<>();
    Set<String> notable = new LinkedHashSet<>();
    List<NameSummary.Attribute> attributes = new ArrayList<>();
    for (Local symbol : symbols) {
      if (isNotable(symbol)) {
        notable.add(symbol.name);
        notable.add(symbol.scope.mangled(symbol.name));
      }
    }
    for (int owner = 0; owner < classes.size(); owner++) {
      for (ClassFacts.Member member : classes.get(owner).members()) {
        if (member.symbol() >= 0 && isMethod(symbols.get(member.symbol()))) {
          methods.add(member.name());
        } else {
          attributes.add(new NameSummary.Attribute(member.name(), owner));
          notable.add(member.name());
        }
      }
    }
    List<String> stored = foreign.stream().map(ForeignStore::name).toList();
    notable.addAll(stored);
    return new NameSummary(
        new ArrayList<>(methods),
        attributes,
        new ArrayList<>(uses.calledAttributes),
        new ArrayList<>(notable),
        stored,
        List.copyOf(filled),
        definitions.stream().filter(Summarizer::receivesInitVars).map(Definition::owner).toList());
  }

  private static boolean receivesInitVars(Definition def) {
    return def.name().equals("__post_init__") && def.owner() >= 0 && def.formals().size() > 1;
  }

  List<Integer> annotatedOrCalling() {
    return IntStream.range(0, definitions.size())
        .filter(i -> isAnnotatedOrCalling(definitions.get(i)))
        .boxed()
        .toList();
  }

  private static boolean isAnnotatedOrCalling(Definition def) {
    return def.returns() != null || def.formals().stream().anyMatch(formal -> !isSilent(formal));
  }

  List<Integer> namesakes() {
    Map<Definition.Identity, Integer> first = new HashMap<>();
    BitSet namesakes = new BitSet();
    for (int i = 0; i < definitions.size(); i++) {
      Definition.Identity identity = definitions.get(i).identity();
      Integer earlier = identity == null ? null : first.putIfAbsent(identity, i);
      if (earlier != null) {
        namesakes.set(earlier);
        namesakes.set(i);
      }
    }
    return namesakes.stream().boxed().toList();
  }

  private boolean isMethod(Local member) {
    return !member.bindings.isEmpty()
        && member.bindings.get(0) instanceof PendingBinding.Known known
        && !(known.binding() instanceof Binding.OfDefinition def
            && definitions.get(def.index()).property());
  }

  /** All is, but a def that can take no callback, and an import under the name that it has. */
  private boolean isNotable(Local symbol) {
    for (PendingBinding pending : symbol.bindings) {
      Binding binding =
          pending instanceof PendingBinding.Known known ? known.binding() : Binding.UNKNOWN;
      boolean plain =
          binding instanceof Binding.OfDefinition def
              ? isPlain(definitions.get(def.index()))
              : binding instanceof Binding.From from && from.name().equals(symbol.name);
      if (!plain) {
        return true;
      }
    }
    return symbol.holdsValues();
  }

  private static boolean isPlain(Definition def) {
    // Any decorator may make a method into a property.
    return def.formals().stream().allMatch(Summarizer::isSilent)
        && (def.owner() < 0 || def.decorators().isEmpty());
  }

  private static boolean isSilent(Definition.Formal formal) {
    return formal.annotation() == null && !formal.called() && formal.storedAs().isEmpty();
  }
}
