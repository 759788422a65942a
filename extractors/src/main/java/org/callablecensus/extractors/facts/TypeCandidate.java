package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Context;

/**
 * A possible type that stands outside the annotations of definitions and variables.
 *
 * @param certain it is a type, whatever its names turn out to mean
 */
public record TypeCandidate(Context context, Term term, boolean certain) {}
