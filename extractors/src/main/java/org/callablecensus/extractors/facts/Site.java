package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.tree.Place;

/** A call of a parameter or of an annotated variable. */
public record Site(Place place, String text, Via via, Arguments arguments, boolean forwards) {}
