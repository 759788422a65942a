package org.callablecensus.extractors.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls whose callees are spelled alike, so that most can be passed over without being decoded.
 *
 * @param name of the name or attribute that is called; empty for any other callee
 * @param callee the one that they all have; null if they share only the name
 * @param calls their indexes
 */
public record CallGroup(String name, @Nullable Value callee, List<Integer> calls) {}
