package org.callablecensus.extractors.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a name is bound to. */
public sealed interface Binding {
  Binding UNKNOWN = new Unknown();

  /** A value that cannot be known without running the code. */
  record Unknown() implements Binding {}

  record Import(String module) implements Binding {}

  record From(int level, String module, String name) implements Binding {}

  /**
   * An assigned value.
   *
   * @param alias it is declared to be a type alias
   * @param typeParams the symbols of a type statement's parameters
   */
  record Assigned(Term term, boolean alias, List<Integer> typeParams) implements Binding {}

  record OfDefinition(int index) implements Binding {}

  record OfClass(int index) implements Binding {}

  /** A type parameter in square brackets, after no, one or two stars. */
  record TypeParameter(int stars, @Nullable Term bound, @Nullable Term fallback)
      implements Binding {}
}
