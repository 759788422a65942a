package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.tree.Place;

/**
 * A call of a parameter or of an annotated variable.
 *
 * @param rebound what is called may by then hold something other than the argument
 */
public record Site(
    Place place, String text, Via via, Arguments arguments, boolean forwards, boolean rebound) {}
