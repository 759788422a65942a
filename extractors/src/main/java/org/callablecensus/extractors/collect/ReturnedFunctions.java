package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Lines;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * The return statements of one function that hand out a def or lambda, as in {@code return wrapper}
 * or {@code return cast(F, wraps(f)(wrapper))}.
 */
final class ReturnedFunctions {
  /** How many calls and conditionals may stand around what is returned. */
  private static final int MAX_DEPTH = 8;

  private final Terms terms;
  private final LookupPoint point;

  /** For each name that is returned, its statements by their offsets. */
  private final Map<String, NavigableMap<Integer, WrapperCandidate.Return>> names = new HashMap<>();

  /** The statement that returns each lambda, by the lambda's offset. */
  private final Map<Integer, WrapperCandidate.Return> lambdas = new HashMap<>();

  ReturnedFunctions(Notes notes, Terms terms, FunctionNotes function, LookupPoint inside) {
    this.terms = terms;
    this.point = inside;
    for (Stmt statement : function.def.body()) {
      if (statement instanceof Stmt.Return result) {
        add(result.value(), notes.lines(result.value()), List.of(), 0);
      }
    }
  }

  /** For a def, this is the first statement after it that returns its name. */
  WrapperCandidate.@Nullable Return of(Stmt.FunctionDef inner) {
    if (inner.name().id().equals(Definition.LAMBDA)) {
      return lambdas.get(inner.name().start());
    }
    NavigableMap<Integer, WrapperCandidate.Return> all = names.get(inner.name().id());
    Map.Entry<Integer, WrapperCandidate.Return> next =
        all == null ? null : all.ceilingEntry(inner.name().start());
    return next == null ? null : next.getValue();
  }

  private void add(Expr value, Lines lines, List<Term> casts, int depth) {
    if (value instanceof Expr.Name name) {
      names
          .computeIfAbsent(name.id(), key -> new TreeMap<>())
          .put(name.start(), new WrapperCandidate.Return(lines, casts));
    } else if (value instanceof Expr.Lambda) {
      lambdas.put(value.start(), new WrapperCandidate.Return(lines, casts));
    } else if (value instanceof Expr.Choice choice && depth < MAX_DEPTH) {
      choice.values().forEach(way -> add(way, lines, casts, depth + 1));
    } else if (value instanceof Expr.Call call && depth < MAX_DEPTH) {
      List<Term> around = new ArrayList<>(casts);
      if (TypingCalls.castType(call, point) != null) {
        around.add(terms.dotted(call.callee(), point));
      }
      for (Argument argument : call.arguments()) {
        add(argument.value(), lines, around, depth + 1);
      }
    }
  }
}
