package org.callablecensus.extractors.facts;

/** A value that may be a callback, put into a variable, an attribute or a container. */
public record Store(Value target, Value value) {}
