package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * What a file adds to the index of its snapshot's attribute names.
 *
 * @param methods the defs and classes in its class bodies, but for properties
 * @param attributes the other members that may hold something callable
 * @param called the attributes that it calls
 * @param notable the names, of any scope, by which a call might reach a callback or pass one
 * @param foreign the name of each of its {@link ForeignStore}s
 * @param filled the containers that it puts something into, without being able to tell them so
 * @param initVarReceivers its classes whose __post_init__ has parameters beside self
 */
public record NameSummary(
    List<String> methods,
    List<Attribute> attributes,
    List<String> called,
    List<String> notable,
    List<String> foreign,
    List<String> filled,
    List<Integer> initVarReceivers) {

  /** A member of a class of the file. */
  public record Attribute(String name, int owner) {}
}
