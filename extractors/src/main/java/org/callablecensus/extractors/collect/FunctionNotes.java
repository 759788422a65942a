package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** What the walk over a file noted about one def or lambda. */
final class FunctionNotes {
  final int index;
  final Stmt.FunctionDef def;
  final Definition.@Nullable Identity identity;
  final Definition.@Nullable Receiver receiver;

  /** Where its decorators and defaults are evaluated. */
  final LookupPoint outside;

  /** Where its annotations are evaluated. */
  final LookupPoint annotations;

  /** The local of each parameter. */
  final List<Local> params = new ArrayList<>();

  final List<PendingValue> returned = new ArrayList<>();
  final List<PendingValue> yielded = new ArrayList<>();
  boolean generator;

  /** The scope of its body. */
  @Nullable Scope inside;

  /** What it returns, and the default of each parameter, once names can be looked up. */
  List<Value> results = List.of();

  final @Nullable Value[] defaults;

  FunctionNotes(
      int index,
      Stmt.FunctionDef def,
      Definition.@Nullable Identity identity,
      Definition.@Nullable Receiver receiver,
      LookupPoint outside,
      LookupPoint annotations) {
    this.index = index;
    this.def = def;
    this.identity = identity;
    this.receiver = receiver;
    this.outside = outside;
    this.annotations = annotations;
    this.defaults = new Value[def.header().params().size()];
  }

  boolean isProperty() {
    for (Expr decorator : def.decorators()) {
      if (Naming.isProperty(
          outside.originalName(decorator instanceof Expr.Call call ? call.callee() : decorator))) {
        return true;
      }
    }
    return false;
  }
}
