package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * The calls whose callees are spelled alike, so that most can be passed over without being decoded.
 *
 * @param name of the name or attribute that is called; empty for any other callee
 * @param symbol the one that they all call by its name; else -1
 * @param calls their indexes
 */
public record CallGroup(String name, int symbol, List<Integer> calls) {}
