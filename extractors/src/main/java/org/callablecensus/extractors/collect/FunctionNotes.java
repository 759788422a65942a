package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * A def or lambda as the walk saw it.
 *
 * @param outside where its decorators are evaluated
 * @param annotations where its annotations are evaluated
 * @param params the local of each parameter
 */
record FunctionNotes(
    Stmt.FunctionDef def,
    Binding.Receiver.@Nullable Kind receiver,
    LookupPoint outside,
    LookupPoint annotations,
    List<Local> params) {}
