package org.callablecensus.extractors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.callablecensus.extractors.collect.Collector;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.FactsWriter;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleIndex;
import org.callablecensus.extractors.names.Modules;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.ArrowTemplate;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.syntax.Snippet;
import org.callablecensus.extractors.syntax.SourceError;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.Stmt;
import org.callablecensus.extractors.types.CallbackProtocol;
import org.callablecensus.extractors.types.Definitions;
import org.callablecensus.extractors.types.Types;

/** Spells one callable in every proposed syntax. */
public final class Speller {
  private static final String PATH = "snippet.py";
  private static final Place START = new Place(1, 1);

  private Speller() {}

  /** The names of the proposals, in the order that {@link #spell} answers in. */
  public static List<String> proposals() {
    return Proposals.ALL.stream().map(Proposal::name).toList();
  }

  /**
   * Spells a type that holds a Callable or an arrow, a def, or a callback protocol. Names that the
   * text does not define mean what they do in typing.
   */
  public static List<Spelling> spell(String text) throws SpellingException {
    return spell(text, List.of());
  }

  /** Spells a callable in the built-in proposals, and then in a user's own. */
  public static List<Spelling> spell(String text, List<CustomProposal> custom)
      throws SpellingException {
    String snippet = text.stripTrailing().stripIndent().stripLeading();
    try {
      return DeepStack.call(
          () -> spell(read(snippet, custom), CustomProposal.afterBuiltIn(custom)));
    } catch (SourceError e) {
      Place place = e.place();
      String line = snippet.lines().skip(place.line() - 1L).findFirst().orElse("");
      throw new SpellingException(e.reason(), place.line(), place.col(), line);
    }
  }

  private static List<Spelling> spell(Type type, List<Proposal> proposals) {
    List<Spelling> spellings = new ArrayList<>();
    for (Proposal proposal : proposals) {
      if (type instanceof Type.Nested whole) {
        spellings.add(
            new Spelling(
                proposal.name(),
                proposal.spell(whole.callable()),
                proposal.obstacle(whole.callable())));
      } else {
        String obstacle =
            Types.callablesIn(type).stream()
                .map(proposal::obstacleInline)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        spellings.add(
            new Spelling(
                proposal.name(), obstacle == null ? proposal.write(type) : null, obstacle));
      }
    }
    return spellings;
  }

  /** A text that cannot be read as it is may be in the syntax of a custom proposal. */
  private static Type read(String text, List<CustomProposal> custom) {
    try {
      return read(text);
    } catch (SourceError mistake) {
      for (CustomProposal proposal : custom) {
        try {
          return read(new ArrowTemplate(proposal.template()).toPep677(text));
        } catch (SourceError ignored) {
          // Only the first mistake has a place in the user's text.
        }
      }
      throw mistake;
    }
  }

  /** The type that a text stands for. */
  static Type read(String text) {
    Syntax.Parsed snippet = Snippet.parse(text);
    byte[] facts = FactsWriter.write(Collector.collect(snippet));
    PythonModule module = new Modules(new ModuleIndex("", List.of(PATH)), path -> facts).load(PATH);
    for (Variable variable : module.facts().declaredVariables()) {
      if (variable.name().equals(Snippet.SUBJECT)) {
        return annotation(module, variable.annotations().get(0).type().plain());
      }
    }
    Stmt last = snippet.body().isEmpty() ? null : snippet.body().get(snippet.body().size() - 1);
    if (last instanceof Stmt.FunctionDef def
        && module.global(def.name().id()) instanceof Meaning.Functions functions) {
      return new Type.Nested(function(module, functions.definitions()), text);
    } else if (last instanceof Stmt.ClassDef def
        && module.global(def.name()) instanceof Meaning.OfClass of) {
      CallbackProtocol protocol = CallbackProtocol.ownOrInherited(of.type());
      if (protocol == null) {
        throw SourceError.syntax(
            of.type().facts().place(),
            "a callback protocol lists Protocol as a base and defines __call__");
      }
      return new Type.Nested(protocol.type(), text);
    }
    throw notCallable();
  }

  /** If several defs have the name and none is an overload, the last one counts. */
  private static CallableType function(PythonModule module, List<Definition> all) {
    List<CallableType> versions =
        Definitions.versions(
            module, Definitions.visible(module, new ArrayList<>(all)), Speller::hasSelf, List.of());
    return versions.get(versions.size() - 1);
  }

  /** A method may be pasted with its self. */
  private static boolean hasSelf(Definition def) {
    return !def.formals().isEmpty()
        && def.formals().get(0).name().equals("self")
        && def.formals().get(0).annotation() == null;
  }

  private static Type annotation(PythonModule module, Term term) {
    Type type = new NamedArrows(module).restore(Types.of(module, term));
    if (module.meaningOfHead(term).is("Callable") && !(type instanceof Type.Nested)) {
      throw SourceError.syntax(
          requireNonNull(term.head()).place(),
          "the parameters must be a list of types, '...', a ParamSpec or Concatenate, and one return type must follow");
    } else if (Types.callablesIn(type).isEmpty()) {
      throw notCallable();
    }
    Types.callablesIn(type).forEach(callable -> requireType(callable.overloads().get(0).returns()));
    return type;
  }

  private static void requireType(Type result) {
    if (result.equals(new Type.Atom("..."))
        || (result instanceof Type.Bracketed list && List.of("[", "*").contains(list.open()))) {
      throw SourceError.syntax(
          START, "a result must be one type: no '...', list or unpacked tuple");
    }
  }

  private static SourceError notCallable() {
    return SourceError.syntax(START, "expected a Callable, an arrow, a def or a protocol class");
  }
}
