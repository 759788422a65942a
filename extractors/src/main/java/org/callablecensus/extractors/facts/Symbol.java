package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * A name in one scope, with everything that binds it there, in source order.
 *
 * @param variable what a module's name holds, if it is declared or assigned; else -1
 */
public record Symbol(String name, List<Binding> bindings, int variable) {}
