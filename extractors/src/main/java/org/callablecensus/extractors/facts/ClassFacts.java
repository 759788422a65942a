package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Place;

/**
 * A class statement.
 *
 * @param keywords the arguments beside its bases, such as metaclass and total
 * @param members the symbols that its body binds
 * @param fields the variables that its body declares
 */
public record ClassFacts(
    String name,
    Place place,
    List<Term> decorators,
    List<Term> bases,
    List<Term.Arg> keywords,
    List<Integer> members,
    List<Integer> fields) {}
