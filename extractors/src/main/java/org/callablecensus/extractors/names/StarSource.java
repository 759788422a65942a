package org.callablecensus.extractors.names;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A module as the source of "from m import *": the names that such an import gives. */
abstract class StarSource extends Lineage.Node<StarSource> {
  /** The meaning of one of its own names; absent if a star does not give that. */
  abstract Meaning give(String name);

  /** A source with a fixed list of names: a module with {@code __all__}, or one of Python's own. */
  static StarSource listing(Set<String> names, Function<String, Meaning> meaning) {
    return new StarSource() {
      @Override
      Meaning give(String name) {
        return meaning.apply(name);
      }

      @Override
      List<StarSource> parents() {
        return List.of();
      }

      @Override
      Set<String> names() {
        return names;
      }

      @Override
      String sortKey() {
        return "";
      }
    };
  }
}
