package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Lines;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Finds the functions that pass their own *args or **kwargs on, and what else is done to them. */
final class WrapperCandidates {
  /** How many enclosing functions are recorded. CPython lets defs nest no deeper. */
  private static final int MAX_ENCLOSING = 100;

  /**
   * A wrapper as far as it has been read.
   *
   * @param calls where the calls start that pass its arguments on
   */
  private record Draft(KeywordChanges changes, List<Term> wraps, NavigableSet<Integer> calls) {}

  private final Notes notes;
  private final Terms terms;
  private final Map<Integer, Draft> drafts = new TreeMap<>();

  /**
   * For each function, the offset after which no change can reach a call that passes its arguments
   * on.
   */
  private final Map<Integer, Integer> lastOffsets = new HashMap<>();

  private final Map<Integer, ReturnedFunctions> returned = new HashMap<>();

  private WrapperCandidates(Notes notes, Terms terms) {
    this.notes = notes;
    this.terms = terms;
  }

  static List<WrapperCandidate> of(Notes notes, Terms terms) {
    return new WrapperCandidates(notes, terms).find();
  }

  private List<WrapperCandidate> find() {
    notes.calls.forEach(this::noteSpreads);
    if (!drafts.isEmpty()) {
      notes.itemChanges.forEach(this::noteItem);
      notes.calls.forEach(this::noteMethod);
      notes.calls.forEach(this::noteWraps);
    }
    List<WrapperCandidate> candidates = new ArrayList<>();
    drafts.forEach((index, draft) -> candidates.add(complete(notes.functions.get(index), draft)));
    return candidates;
  }

  private void noteSpreads(Notes.Call noted) {
    for (Argument argument : noted.call().arguments()) {
      if (argument.stars() > 0) {
        Param.Kind kind =
            argument.stars() == 1 ? Param.Kind.VAR_POSITIONAL : Param.Kind.VAR_KEYWORD;
        int function = functionOf(argument.value(), kind, noted.point());
        if (function >= 0) {
          FunctionNotes caller = noted.point().scope().frame().function;
          boolean mayRunLater = caller == null || caller.index != function;
          lastOffsets.merge(
              function,
              mayRunLater ? Integer.MAX_VALUE : notes.flow.lastOffsetBefore(noted.call()),
              Math::max);
          drafts.putIfAbsent(
              function,
              new Draft(new KeywordChanges(notes.source), new ArrayList<>(), new TreeSet<>()));
          requireNonNull(drafts.get(function)).calls.add(noted.call().start());
        }
      }
    }
  }

  /** The function of which an expression names a parameter of some kind; else -1. */
  private static int functionOf(Expr expr, Param.Kind kind, LookupPoint point) {
    Local local = expr instanceof Expr.Name name ? point.lookup(name.id()) : null;
    return local != null && local.param != null && local.param.kind() == kind
        ? requireNonNull(local.slot).definition()
        : -1;
  }

  /** The wrapper whose **kwargs an expression names before they are passed on; else null. */
  private @Nullable Draft changedBy(Expr kwargs, LookupPoint point) {
    int function = functionOf(kwargs, Param.Kind.VAR_KEYWORD, point);
    return comesBeforeACall(function, kwargs.start()) && !returnsFirst(function, kwargs, point)
        ? drafts.get(function)
        : null;
  }

  /** As in "if f is None: return kwargs.pop('x')". A call in a nested function may still run. */
  private boolean returnsFirst(int function, Expr kwargs, LookupPoint point) {
    return notes.functions.get(function).equals(point.scope().frame().function)
        && requireNonNull(lastOffsets.get(function)) != Integer.MAX_VALUE
        && notes.flow.returnsWithout(kwargs.start(), requireNonNull(drafts.get(function)).calls);
  }

  private boolean comesBeforeACall(int function, int offset) {
    return offset < lastOffsets.getOrDefault(function, -1);
  }

  private void noteItem(Notes.ItemChange change) {
    Draft draft = changedBy(change.item().value(), change.point());
    if (draft != null) {
      draft.changes.addItem(change.item(), change.deleted());
    }
  }

  private void noteMethod(Notes.Call noted) {
    if (noted.call().callee() instanceof Expr.Attribute method) {
      Draft draft = changedBy(method.value(), noted.point());
      if (draft != null) {
        draft.changes.addMethod(noted.call());
      }
    }
  }

  /** Notes "wraps(f)(wrapper)" and "update_wrapper(wrapper, f)". */
  private void noteWraps(Notes.Call noted) {
    WrapsCall call = WrapsCall.of(noted.call(), noted.point());
    if (call != null) {
      Term name = terms.dotted(call.function(), noted.point());
      functionsNamed(call.wrapper(), noted.point()).stream()
          .filter(drafts::containsKey)
          .forEach(function -> requireNonNull(drafts.get(function)).wraps.add(name));
    }
  }

  private @Nullable Term ifNamed(Expr callee, String ending, LookupPoint point) {
    return point.originalName(callee).endsWith(ending) ? terms.dotted(callee, point) : null;
  }

  /** The lambda that an expression is, or the defs and lambdas that its name is bound to. */
  private List<Integer> functionsNamed(Expr expr, LookupPoint point) {
    Local local = expr instanceof Expr.Name name ? point.lookup(name.id()) : null;
    if (local == null) {
      return expr instanceof Expr.Lambda ? List.of(notes.lambdas.get(expr)) : List.of();
    }
    List<Integer> functions = new ArrayList<>();
    for (PendingBinding bound : local.bindings) {
      if (bound instanceof PendingBinding.Known known
          && known.binding() instanceof Binding.OfDefinition def) {
        functions.add(def.index());
      } else if (bound instanceof PendingBinding.Assigned assigned
          && assigned.value() instanceof Expr.Lambda) {
        functions.add(notes.lambdas.get(assigned.value()));
      }
    }
    return functions;
  }

  private WrapperCandidate complete(FunctionNotes function, Draft draft) {
    for (Local local : function.params) {
      // The parameter itself and a del are the bindings that tell nothing.
      if (requireNonNull(local.param).kind().isStarred()
          && !local.bindings.stream().allMatch(PendingBinding::isUnknown)
          && comesBeforeACall(function.index, local.offset)) {
        draft.changes.effects.add(WrapperEffect.REWRITES);
      }
    }
    for (Expr decorator : function.def.decorators()) {
      Term name =
          decorator instanceof Expr.Call made
              ? ifNamed(made.callee(), "wraps", function.outside)
              : null;
      if (name != null) {
        draft.wraps.add(name);
      }
    }
    return new WrapperCandidate(
        function.index,
        notes.source.place(start(function.def)),
        enclosing(function),
        List.copyOf(draft.changes.effects),
        draft.wraps,
        List.copyOf(draft.changes.keys),
        header(function.def),
        handedOut(function));
  }

  private List<Lines> header(Stmt.FunctionDef def) {
    List<Expr> parts = new ArrayList<>(List.of(def.name()));
    def.header().params().forEach(param -> parts.add(param.target()));
    if (def.header().returns() != null && !(def.header().returns() instanceof Expr.Comment)) {
      parts.add(def.header().returns());
    }
    return parts.stream().map(notes::lines).distinct().toList();
  }

  private WrapperCandidate.@Nullable Return handedOut(FunctionNotes function) {
    FunctionNotes outer = function.outside.scope().function;
    return outer == null
        ? null
        : returned
            .computeIfAbsent(
                outer.index, key -> new ReturnedFunctions(notes, terms, outer, function.outside))
            .of(function.def);
  }

  private static List<Integer> enclosing(FunctionNotes function) {
    List<Integer> enclosing = new ArrayList<>();
    for (FunctionNotes outer = function.outside.scope().frame().function;
        outer != null && enclosing.size() < MAX_ENCLOSING;
        outer = outer.outside.scope().frame().function) {
      enclosing.add(outer.index);
    }
    return enclosing;
  }

  private int start(Stmt.FunctionDef def) {
    int name = def.name().start();
    if (def.name().id().equals(Definition.LAMBDA)) {
      return name;
    }
    return def.async() ? startOf("async", startOf("def", name)) : startOf("def", name);
  }

  /** Only spaces and continued lines stand between a keyword and the word after it. */
  private int startOf(String keyword, int next) {
    int end = next;
    while (!Character.isLetter(notes.source.bytes()[end - 1])) {
      end--;
    }
    return end - keyword.length();
  }
}
