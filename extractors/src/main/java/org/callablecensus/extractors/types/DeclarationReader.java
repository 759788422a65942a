package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Declaration} by walking an annotation through its unions, aliases and bounds. It
 * enters each alias once, so cycles end.
 */
final class DeclarationReader {
  /** What an alias or class says by itself. A large one would else be read again for each use. */
  private static final ModuleCache<Object, Declaration> NAMED = new ModuleCache<>();

  private final Declaration found;
  private final boolean entersProtocols;

  /** Inside an alias nothing is shared, since aliases may lead back to each other. */
  private boolean shares;

  private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private DeclarationReader(WrittenType annotation, boolean entersProtocols) {
    this.found = new Declaration(annotation);
    this.entersProtocols = entersProtocols;
  }

  static Declaration read(WrittenType annotation) {
    DeclarationReader reader = new DeclarationReader(annotation, true);
    reader.shares = true;
    reader.add(annotation);
    return reader.found;
  }

  /** Leaves out protocols, which the one that is being read could lead back to. */
  static List<CallableForm> callables(WrittenType annotation) {
    DeclarationReader reader = new DeclarationReader(annotation, false);
    reader.add(annotation);
    return reader.found.callables;
  }

  private void add(WrittenType type) {
    Term term = type.term().plain();
    if (term instanceof Term.Union union) {
      addAll(type, union.members());
      return;
    }
    Meaning meaning = type.module().meaningOfHead(term);
    if (meaning instanceof Meaning.Builtin builtin) {
      found.holdsClass |= builtin.name().equals("type");
      found.holdsText |= builtin.name().equals("str");
      found.open |= builtin.name().equals("object");
    } else if (meaning instanceof Meaning.Special special) {
      addSpecial(special.name(), type.at(term));
    } else if (meaning instanceof Meaning.OfClass of) {
      found.open |= !of.certain();
      share(of.type().module(), of.type(), type, reader -> reader.addClass(of.type(), type));
    } else if (meaning instanceof Meaning.Alias alias) {
      found.open |= !alias.certain();
      if (entered.add(type.items().isEmpty() ? alias.term() : type.items())) {
        share(alias.module(), alias.term(), type, reader -> reader.addAlias(type.expand(alias)));
      }
    } else if (meaning instanceof Meaning.TypeVariable variable) {
      addVariable(variable, type.arguments().get(variable));
    } else if (meaning instanceof Meaning.External external && external.last().equals("InitVar")) {
      addAll(type, type.items());
    } else {
      found.open = true;
    }
  }

  private void share(
      PythonModule home, Object named, WrittenType use, Consumer<DeclarationReader> reading) {
    if (!shares || !use.items().isEmpty()) {
      reading.accept(this);
      return;
    }
    found.include(
        NAMED.get(
            home,
            named,
            () -> {
              DeclarationReader reader = new DeclarationReader(use, true);
              reading.accept(reader);
              return reader.found;
            }));
  }

  /** An alias of one callable, such as Optional[Hook], leaves it the name that it has. */
  private void addAlias(WrittenType definition) {
    int before = found.members();
    Declaration.Member earlier = found.decider;
    add(definition);
    Declaration.Member decider = found.decider;
    if (found.members() > before + 1
        && definition.arguments().isEmpty()
        && decider != null
        && !decider.equals(earlier)) {
      found.decider = decider.within(definition);
    }
  }

  private void addSpecial(String name, WrittenType type) {
    List<Term> items = type.items();
    switch (name) {
      case "Callable" -> found.add(new CallableForm(type), type);
      case "Type" -> found.holdsClass = true;
      case "Union", "Optional", "ClassVar", "Final", "Required", "NotRequired", "ReadOnly" ->
          addAll(type, items);
      case "Annotated" -> addAll(type, items.subList(0, Math.min(1, items.size())));
      case "Any", "Self", "Hashable" -> found.open = true;
      default -> {}
    }
  }

  private void addClass(PythonClass type, WrittenType use) {
    CallbackProtocol protocol = entersProtocols ? CallbackProtocol.usedAs(type, use) : null;
    if (protocol == null) {
      found.open = true;
    } else if (entered.add(use.items().isEmpty() ? type : use.items())) {
      found.open |= !protocol.certain();
      found.add(protocol, type, use);
    }
  }

  private void addVariable(Meaning.TypeVariable variable, @Nullable TypeArgument argument) {
    List<WrittenType> filled = argument == null ? List.of() : argument.annotations();
    if (!filled.isEmpty()) {
      if (entered.add(requireNonNull(argument))) {
        filled.forEach(this::add);
      }
    } else if (variable.bounds().isEmpty()) {
      found.open = true;
    } else if (entered.add(variable.bounds().get(0))) {
      addAll(new WrittenType(variable.module(), Term.Other.UNKNOWN), variable.bounds());
    }
  }

  private void addAll(WrittenType context, List<Term> terms) {
    for (Term term : terms) {
      add(context.at(term));
    }
  }
}
