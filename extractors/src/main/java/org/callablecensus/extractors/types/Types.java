package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads a term as a {@link Type}, the form that proposals can spell again. Aliases keep their
 * names.
 */
public final class Types {

  private Types() {}

  public static Type of(PythonModule module, @Nullable Term term) {
    return term == null ? Type.ANY : read(module, term, true);
  }

  /** Whether a type is Awaitable or Coroutine, or an alias of one. */
  public static boolean isAwaitable(PythonModule module, Term term) {
    Meaning meaning = module.meaningBehindAliases(term);
    return meaning.is("Awaitable") || meaning.is("Coroutine");
  }

  /** In Literal and in the metadata of Annotated, nothing is a type. */
  private static Type read(PythonModule module, Term term, boolean isType) {
    if (term instanceof Term.Ref || term instanceof Term.Apply) {
      return named(module, term, isType);
    } else if (term instanceof Term.Union union) {
      return new Type.Union(all(module, union.members(), isType));
    } else if (term instanceof Term.ListOf list) {
      return new Type.Bracketed("[", all(module, list.items(), isType), "]");
    } else if (term instanceof Term.Tuple tuple) {
      String close = tuple.items().size() == 1 ? ",)" : ")";
      return new Type.Bracketed("(", all(module, tuple.items(), isType), close);
    } else if (term instanceof Term.Starred starred) {
      return new Type.Bracketed("*", List.of(read(module, starred.value(), isType)), "");
    } else if (term instanceof Term.Comment comment) {
      return read(module, comment.type(), isType);
    } else if (term instanceof Term.Quoted quoted) {
      return quoted(module, quoted, isType);
    } else if (term instanceof Term.Call call) {
      return new Type.Atom(call.text().isEmpty() ? call.callee().text() + "(...)" : call.text());
    }
    return new Type.Atom(term instanceof Term.Other other ? other.text() : "...");
  }

  private static Type named(PythonModule module, Term term, boolean isType) {
    Meaning meaning = isType ? module.meaningOfHead(term) : Meaning.None.UNKNOWN;
    String name = requireNonNull(term.head()).text();
    if (meaning.is("Callable")) {
      CallableForm callable = new CallableForm(module, term);
      if (callable.form() != Form.INVALID) {
        return new Type.Nested(callable.type(), callable.text());
      }
    }
    if (!(term instanceof Term.Apply apply)) {
      return new Type.Atom(name);
    }
    List<Type> items = new ArrayList<>(apply.items().size());
    for (Term item : apply.items()) {
      boolean value = meaning.is("Literal") || (meaning.is("Annotated") && !items.isEmpty());
      items.add(read(module, item, isType && !value));
    }
    return meaning.is("Awaitable") && items.size() == 1
        ? new Type.Awaitable(name, items.get(0))
        : new Type.Bracketed(name + "[", items, "]");
  }

  private static Type quoted(PythonModule module, Term.Quoted quoted, boolean isType) {
    Type inside = isType && quoted.type() != null ? read(module, quoted.type(), true) : Type.ANY;
    if (inside instanceof Type.Awaitable awaitable) {
      // The quotes move inwards, so that an arrow can say async.
      return new Type.Awaitable(awaitable.name(), inQuotes(quoted, awaitable.result()));
    }
    return holdsCallable(inside) ? inQuotes(quoted, inside) : new Type.Atom(quoted.text());
  }

  private static Type inQuotes(Term.Quoted quoted, Type type) {
    String quote = quoted.text().substring(quoted.text().length() - 1);
    return new Type.Bracketed(quote, List.of(type), quote);
  }

  /** The outermost callables in a type. */
  public static List<CallableType> callablesIn(Type type) {
    List<Type> parts = List.of();
    if (type instanceof Type.Nested nested) {
      return List.of(nested.callable());
    } else if (type instanceof Type.Bracketed list) {
      parts = list.items();
    } else if (type instanceof Type.Union union) {
      parts = union.members();
    } else if (type instanceof Type.Awaitable awaitable) {
      parts = List.of(awaitable.result());
    }
    return parts.stream().flatMap(part -> callablesIn(part).stream()).toList();
  }

  private static boolean holdsCallable(Type type) {
    return !callablesIn(type).isEmpty();
  }

  private static List<Type> all(PythonModule module, List<Term> terms, boolean isType) {
    return terms.stream().map(term -> read(module, term, isType)).toList();
  }
}
