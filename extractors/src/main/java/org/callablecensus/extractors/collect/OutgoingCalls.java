package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Invocations;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** Groups, by callee, the calls that may reach a function of the repository. */
final class OutgoingCalls {
  private record Callee(int symbol, List<String> names) {}

  private final Notes notes;
  private final Terms terms;
  private final Map<Callee, List<List<Term.Arg>>> calls = new LinkedHashMap<>();
  private final Map<Integer, Local> supers = new HashMap<>();

  OutgoingCalls(Notes notes, Terms terms) {
    this.notes = notes;
    this.terms = terms;
  }

  void offer(Expr.Call call, LookupPoint point) {
    Callee callee = call.arguments().isEmpty() ? null : callee(call.callee(), point);
    if (callee != null) {
      calls
          .computeIfAbsent(callee, key -> new ArrayList<>(2))
          .add(terms.passed(call.arguments(), point));
    }
  }

  List<Invocations> grouped() {
    List<Invocations> groups = new ArrayList<>(calls.size());
    calls.forEach(
        (callee, all) -> {
          Place first = all.get(0).get(0).place();
          groups.add(new Invocations(new Term.Ref(callee.symbol, callee.names, first), () -> all));
        });
    return groups;
  }

  private @Nullable Callee callee(Expr expr, LookupPoint point) {
    Expr named = expr instanceof Expr.Subscript generic ? generic.value() : expr;
    Expr.Name root = named.root();
    if (root == null) {
      return superCall(expr, point.scope());
    }
    Local local = point.lookup(root.id());
    if (local == null ? notes.starImports.isEmpty() : !mayReachFunction(local, named)) {
      return null;
    }
    return new Callee(local == null ? Term.Ref.UNBOUND : terms.number(local), Terms.names(named));
  }

  /** False for a method of a variable or of an attribute, whose class is not known. */
  private static boolean mayReachFunction(Local root, Expr dotted) {
    return root.receiverOf == null
        ? !root.isVariable()
        : !(dotted instanceof Expr.Attribute last && last.value() instanceof Expr.Attribute);
  }

  private @Nullable Callee superCall(Expr expr, Scope scope) {
    if (!(expr instanceof Expr.Attribute method
        && method.value() instanceof Expr.Call call
        && call.callee() instanceof Expr.Name name
        && name.id().equals("super"))) {
      return null;
    }
    ClassNotes owner = scope.enclosingClass();
    List<Argument> arguments = call.arguments();
    if (owner == null
        || !(arguments.isEmpty()
            || arguments.get(0).value().lastName().equals(owner.def().name()))) {
      return null;
    }
    Local local =
        supers.computeIfAbsent(
            owner.index(),
            index -> {
              Local made = new Local("super", scope, 0);
              made.bind(
                  new PendingBinding.Known(
                      new Binding.Receiver(index, Binding.Receiver.Kind.SUPER)));
              return made;
            });
    return new Callee(terms.number(local), List.of("super", method.lastName()));
  }
}
