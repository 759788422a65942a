package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Context;

/**
 * A possible type that stands outside the annotations of definitions and variables.
 *
 * @param certain it is a type, whatever its names turn out to mean
 * @param header the def in whose header it stands; else -1
 */
public record TypeCandidate(Context context, Term term, boolean certain, int header) {
  /**
   * Whether the type annotates something that has no facts of its own, such as an item of a list.
   */
  public boolean isAnnotation() {
    return context == Context.PARAMETER || context == Context.VARIABLE;
  }
}
