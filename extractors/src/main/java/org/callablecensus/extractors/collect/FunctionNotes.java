package org.callablecensus.extractors.collect;

import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.lists.Seq;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** A def or lambda as the walk saw it. */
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
  final Seq<Local> params;

  Seq<PendingValue> returned = Seq.of();
  Seq<PendingValue> yielded = Seq.of();
  boolean generator;

  /** What it returns, and the default of each parameter, once names can be looked up. */
  Seq<Value> results = Seq.of();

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
    this.params = new Seq<>(def.header().params().size());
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
