package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Symbol;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions that may be types into {@link Term}s, and numbers the symbols that they use.
 */
final class Terms {
  private final Notes notes;
  private final List<Local> numbered = new ArrayList<>();

  Terms(Notes notes) {
    this.notes = notes;
  }

  int number(Local local) {
    if (local.symbol < 0) {
      local.symbol = numbered.size();
      numbered.add(local);
    }
    return local.symbol;
  }

  /** The locals that have been numbered as symbols, in the order of their numbers. */
  List<Local> locals() {
    return numbered;
  }

  /** Every numbered symbol. Their bindings may number more, so this comes last. */
  List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(numbered.size());
    for (int i = 0; i < numbered.size(); i++) {
      Local local = numbered.get(i);
      List<Binding> bindings = new ArrayList<>();
      boolean unknown = local.bindings.isEmpty() || !local.stored.isEmpty();
      for (PendingBinding bound : local.bindings) {
        Binding binding = binding(bound);
        if (binding instanceof Binding.Unknown) {
          unknown = true;
        } else {
          bindings.add(binding);
        }
      }
      if (unknown) {
        bindings.add(Binding.UNKNOWN);
      }
      symbols.add(
          new Symbol(
              local.name, bindings, local.scope.kind == Scope.Kind.MODULE ? local.variable : -1));
    }
    return symbols;
  }

  private Binding binding(PendingBinding bound) {
    if (bound instanceof PendingBinding.Known known) {
      return known.binding();
    } else if (bound instanceof PendingBinding.TypeParameter typed) {
      return new Binding.TypeParameter(
          typed.param().stars(),
          optional(typed.param().bound(), typed.point()),
          optional(typed.param().fallback(), typed.point()));
    } else if (bound instanceof PendingBinding.Assigned assigned && assigned.followed()) {
      List<Integer> typeParams = assigned.typeParams().stream().map(this::number).toList();
      Term term = of(assigned.value(), assigned.point());
      return new Binding.Assigned(term, assigned.alias(), typeParams);
    }
    return Binding.UNKNOWN;
  }

  @Nullable Term optional(@Nullable Expr expr, LookupPoint point) {
    return expr == null ? null : annotation(expr, point);
  }

  /** A term that also keeps its source. */
  Term annotation(Expr expr, LookupPoint point) {
    return withText(of(expr, point), expr, notes.source);
  }

  private static Term withText(Term term, Expr expr, SourceText source) {
    if (term instanceof Term.Comment comment && expr instanceof Expr.Comment written) {
      return new Term.Comment(withText(comment.type(), written.type(), written.source()));
    } else if (term instanceof Term.Apply apply && apply.text().isEmpty()) {
      return new Term.Apply(apply.base(), apply.items(), text(expr, source));
    }
    return term instanceof Term.Union union
        ? new Term.Union(union.members(), text(expr, source))
        : term;
  }

  /** A term that keeps all that a type could need. */
  Term of(Expr expr, LookupPoint point) {
    return of(expr, point, notes.source, false);
  }

  private Term of(Expr expr, LookupPoint point, SourceText source, boolean nested) {
    if (expr.root() != null) {
      return ref(expr, point, source);
    } else if (expr instanceof Expr.Subscript subscript && subscript.value().root() != null) {
      Term.Ref base = ref(subscript.value(), point, source);
      String text = mayBeCallable(base) ? text(expr, source) : "";
      return new Term.Apply(base, all(subscript.items(), point, source), text);
    } else if (expr instanceof Expr.Str string) {
      SourceText inside = Literals.valueOf(source, string);
      Expr type = inside == null ? null : Syntax.typeExpression(inside);
      return new Term.Quoted(
          Folding.foldLines(source, expr.start(), expr.end()),
          inside == null || type == null ? null : of(type, point, inside, true));
    } else if (expr instanceof Expr.Union union) {
      return new Term.Union(all(union.operands(), point, source), "");
    } else if (expr instanceof Expr.ListOf list) {
      return new Term.ListOf(all(list.items(), point, source));
    } else if (expr instanceof Expr.Tuple tuple) {
      return new Term.Tuple(all(tuple.items(), point, source));
    } else if (expr instanceof Expr.Dots) {
      return new Term.Dots();
    } else if (expr instanceof Expr.Starred starred) {
      return new Term.Starred(of(starred.value(), point, source, true));
    } else if (expr instanceof Expr.Comment comment) {
      return new Term.Comment(of(comment.type(), point, comment.source(), true));
    } else if (expr instanceof Expr.Call call && call.isOfName()) {
      List<Term.Arg> args = args(call.arguments(), value -> of(value, point, source, true));
      return new Term.Call(
          ref(call.callee(), point, source), args, nested ? text(expr, source) : "");
    }
    List<Expr> parts = expr instanceof Expr.Choice choice ? choice.values() : List.of();
    parts = expr instanceof Expr.Braces braces ? braces.items() : parts;
    return new Term.Other(text(expr, source), all(parts, point, source));
  }

  private List<Term> all(List<Expr> exprs, LookupPoint point, SourceText source) {
    return exprs.stream().map(expr -> of(expr, point, source, true)).toList();
  }

  /** The term of a dotted name; unknown for anything else. */
  Term dotted(Expr expr, LookupPoint point) {
    return expr.root() == null ? Term.Other.UNKNOWN : ref(expr, point, notes.source);
  }

  static List<Term.Arg> args(List<Argument> arguments, Function<Expr, Term> value) {
    return arguments.stream()
        .map(one -> new Term.Arg(one.stars(), one.keyword(), value.apply(one.value())))
        .toList();
  }

  /** The symbol of a name, or one of the constants of {@link Term.Ref}. */
  private int symbol(Expr.Name name, LookupPoint point) {
    Local local = point.lookup(name.id());
    if (local == null) {
      return Term.Ref.UNBOUND;
    }
    return local.symbol < 0 && local.isVariable() ? Term.Ref.VARIABLE : number(local);
  }

  private Term.Ref ref(Expr dotted, LookupPoint point, SourceText source) {
    int symbol = symbol(requireNonNull(dotted.root()), point);
    return new Term.Ref(symbol, names(dotted), source.place(dotted.start()));
  }

  /** The parts of a dotted name. */
  private static List<String> names(Expr dotted) {
    List<String> names = new ArrayList<>();
    Expr at = dotted;
    for (; at instanceof Expr.Attribute attribute; at = attribute.value()) {
      names.add(at.lastName());
    }
    names.add(at.lastName());
    Collections.reverse(names);
    return names;
  }

  /** False for the most common generics, whose text would only make the facts larger. */
  private boolean mayBeCallable(Term.Ref base) {
    if (base.last().equals("Callable")) {
      return true;
    } else if (base.symbol() < 0) {
      return base.symbol() == Term.Ref.UNBOUND && !notes.starImports.isEmpty();
    }
    return !numbered.get(base.symbol()).bindings.stream()
        .allMatch(
            one -> one instanceof PendingBinding.Known known && isOtherGeneric(known.binding()));
  }

  private static boolean isOtherGeneric(Binding binding) {
    return binding instanceof Binding.From from
        && from.level() == 0
        && (from.module().equals("typing") || from.module().equals("collections.abc"))
        && !from.name().equals("Callable");
  }

  private static String text(Expr expr, SourceText source) {
    return Folding.fold(source, expr.start(), expr.end());
  }
}
