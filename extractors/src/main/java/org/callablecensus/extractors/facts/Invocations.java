package org.callablecensus.extractors.facts;

import java.util.List;
import java.util.function.Supplier;

/**
 * The arguments of every call of one name. Few callees take a callback, so the calls are decoded
 * only when asked for.
 */
public record Invocations(Term.Ref callee, Supplier<List<List<Term.Arg>>> calls) {}
