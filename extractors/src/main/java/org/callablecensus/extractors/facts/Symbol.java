package org.callablecensus.extractors.facts;

import java.util.List;

/** A name in one scope, with everything that binds it there, in source order. */
public record Symbol(String name, List<Binding> bindings) {}
