package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Place;

/**
 * A variable or attribute that has an annotation, with the calls that reach it.
 *
 * @param function the qualified name of what encloses its first declaration
 * @param classValue a class body declares it with a value, so a function in it would be a method
 * @param feeders the parameters that are stored in it
 */
public record Variable(
    String name,
    String function,
    List<Annotation> annotations,
    boolean classValue,
    List<Slot> feeders,
    List<Site> sites) {
  /** One declaration, and where the name stands in it. */
  public record Annotation(Place place, Term type) {}

  /** A parameter of a definition of the same file. */
  public record Slot(int definition, int formal) {}
}
