package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Place;

/**
 * A name or attribute that is declared, or is given values.
 *
 * @param name as it is written
 * @param function the qualified name of what encloses the place
 * @param place where it is first given a value, or else declared
 * @param owner the class that it is a member of; else -1
 * @param values what its own scope gives it, in source order
 * @param stored what is assigned to it as an attribute
 * @param clues what tells only of its type: an isinstance, or an item that is put into it
 * @param usage noted only if it has an annotation
 */
public record Variable(
    String name,
    Kind kind,
    String function,
    Place place,
    int owner,
    List<Annotation> annotations,
    List<Value> values,
    List<Value> stored,
    List<Value> clues,
    Usage usage) {

  /** What a variable belongs to. */
  public enum Kind {
    /** A function's local, or any name inside the loop that binds it. */
    LOCAL,
    /** A parameter that is bound again. Its first value is the argument. */
    PARAMETER,
    GLOBAL,
    MEMBER
  }

  /** One declaration, where the name stands in it, and the qualified name of what encloses it. */
  public record Annotation(Place place, String function, Term type) {}
}
