package org.callablecensus.extractors.facts;

/**
 * An assignment to an attribute of something other than a method's own receiver.
 *
 * @param name mangled, if it is private
 * @param variable holds the place and the value
 */
public record ForeignStore(Value object, String name, int variable) {}
