package org.callablecensus.extractors.types;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/** Gathers the members of an annotation, each alias and bound being entered once. */
final class DeclarationReader {
  /** A term with the module that it stands in, and what its type variables stand for. */
  private record InContext(PythonModule module, Term term, Map<Key, InContext> arguments) {
    InContext at(Term inner) {
      return new InContext(module, inner, arguments);
    }
  }

  private record Key(PythonModule module, int symbol) {}

  private final Declaration found = new Declaration(true);
  private @Nullable Set<Object> entered;

  private DeclarationReader() {}

  static Declaration read(PythonModule module, List<Term> annotations) {
    DeclarationReader reader = new DeclarationReader();
    for (Term annotation : annotations) {
      reader.add(new InContext(module, annotation, Map.of()));
    }
    return reader.found;
  }

  private void add(InContext type) {
    Term term = type.term().plain();
    if (term instanceof Term.Union union) {
      addAll(type, union.members());
      return;
    }
    List<Term> items = term instanceof Term.Apply apply ? apply.items() : List.of();
    Meaning meaning = type.module().meaningOfHead(term);
    if (meaning instanceof Meaning.Builtin builtin) {
      found.holdsClass |= builtin.name().equals("type");
      found.open |= builtin.name().equals("object");
    } else if (meaning instanceof Meaning.Special special) {
      addSpecial(special.name(), type.at(term), items);
    } else if (meaning instanceof Meaning.OfClass of) {
      found.open |= !of.certain();
      addClass(of.type());
    } else if (meaning instanceof Meaning.Alias alias) {
      found.open |= !alias.certain();
      if (enter(items.isEmpty() ? alias.term() : items)) {
        add(new InContext(alias.module(), alias.term(), arguments(alias, type, items)));
      }
    } else if (meaning instanceof Meaning.TypeVariable variable) {
      addVariable(variable, type);
    } else if (meaning instanceof Meaning.External external && external.last().equals("InitVar")) {
      addAll(type, items);
    } else {
      found.open = true;
    }
  }

  private void addSpecial(String name, InContext type, List<Term> items) {
    switch (name) {
      case "Callable" -> found.callables.add(new CallableForm(type.module(), type.term()));
      case "Type" -> found.holdsClass = true;
      case "Union", "Optional", "ClassVar", "Final", "Required", "NotRequired", "ReadOnly" ->
          addAll(type, items);
      case "Annotated" -> addAll(type, items.subList(0, Math.min(1, items.size())));
      case "Any", "Self", "Hashable" -> found.open = true;
      default -> {}
    }
  }

  private void addClass(PythonClass type) {
    CallbackProtocol protocol = CallbackProtocol.ownOrInherited(type);
    if (protocol == null) {
      found.open = true;
    } else if (enter(type)) {
      found.open |= !protocol.certain();
      found.protocols.add(protocol);
    }
  }

  private void addVariable(Meaning.TypeVariable variable, InContext type) {
    InContext argument = type.arguments().get(new Key(variable.module(), variable.symbol()));
    if (argument != null) {
      if (enter(argument)) {
        add(argument);
      }
    } else if (variable.bounds().isEmpty()) {
      found.open = true;
    } else if (enter(variable.bounds().get(0))) {
      addAll(new InContext(variable.module(), Term.Other.UNKNOWN, Map.of()), variable.bounds());
    }
  }

  private void addAll(InContext context, List<Term> terms) {
    for (Term term : terms) {
      add(context.at(term));
    }
  }

  /** Whether this very object is met for the first time. */
  private boolean enter(Object what) {
    if (entered == null) {
      entered = Collections.newSetFromMap(new IdentityHashMap<>(8));
    }
    return entered.add(what);
  }

  /** Pairs the type variables of a generic alias with the items of a use. */
  private static Map<Key, InContext> arguments(
      Meaning.Alias alias, InContext use, List<Term> items) {
    if (items.isEmpty()) {
      return Map.of();
    }
    Set<Key> variables = new LinkedHashSet<>();
    alias.typeParams().forEach(symbol -> variables.add(new Key(alias.module(), symbol)));
    if (variables.isEmpty()) {
      addVariables(alias.module(), alias.term(), variables);
    }
    Map<Key, InContext> arguments = new HashMap<>();
    if (variables.size() == items.size()) {
      variables.forEach(key -> arguments.put(key, use.at(items.get(arguments.size()))));
    }
    return arguments;
  }

  private static void addVariables(PythonModule module, Term written, Set<Key> variables) {
    Term term = written.plain();
    if (term instanceof Term.Ref ref && module.meaning(ref) instanceof Meaning.TypeVariable one) {
      variables.add(new Key(one.module(), one.symbol()));
    }
    term.children().forEach(child -> addVariables(module, child, variables));
  }
}
