package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Place;

/**
 * A class statement, or a named tuple that a call makes.
 *
 * @param identity the same for each version of one class, in branches or in a stub
 * @param keywords the arguments beside its bases, such as metaclass and total
 * @param typeParams the symbols of its parameters in square brackets
 * @param members what its body binds or declares, and then what its methods store
 */
public record ClassFacts(
    String name,
    String identity,
    Place place,
    List<Term> decorators,
    List<Term> bases,
    List<Term.Arg> keywords,
    List<Integer> typeParams,
    Constructor constructor,
    List<Member> members) {

  /** Whether a constructor is made from its fields. */
  public enum Constructor {
    WRITTEN,
    FROM_FIELDS,
    /**
     * The constructor is made as attrs makes it, so a parameter's name has no leading underscore.
     */
    FROM_PUBLIC_NAMES
  }

  /** How the constructor takes a member, if it is made from fields. */
  public enum Field {
    NONE,
    POSITIONAL,
    KEYWORD,
    NOT_TAKEN
  }

  /**
   * A name of a class.
   *
   * @param name mangled, if it is private
   * @param symbol -1 unless the body binds or declares it
   * @param variable -1 if it is only ever a def, class or import
   * @param alias the keyword that the constructor takes it by, if that is another; else empty
   */
  public record Member(String name, int symbol, int variable, Field field, String alias) {}
}
