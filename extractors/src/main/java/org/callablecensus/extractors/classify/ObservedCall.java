package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.tree.Branch;

/**
 * A call of a callback, as the rules for needs read it.
 *
 * @param arguments its shape, in which a spread of a literal counts as the arguments that it holds
 * @param optionalKeywords the keywords that come from a dict which may lack them
 * @param args what else its {@code *} arguments hold
 * @param kwargs what else its {@code **} arguments hold
 * @param definition the index of the function that it stands in; -1 at the top level
 */
public record ObservedCall(
    Excerpt shown,
    Arguments arguments,
    List<String> optionalKeywords,
    Spread.Rest args,
    Spread.Rest kwargs,
    Callee callee,
    Set<Trait> traits,
    int definition,
    List<Branch> branches) {

  /** How a call gets at the function that it runs. */
  public enum Callee {
    /** A parameter, an object's attribute, or each item of a container in turn. */
    GIVEN,
    /**
     * One part of each tuple in a container, or a callback whose class an isinstance has tested.
     */
    MIXED,
    /** A variable of a module or of a function. */
    VARIABLE,
    /** An entry of a registry, so another call may run another function. */
    PICKED,
    /** One fixed part of a tuple or a dict, as in "job[0]" or "box['value']". */
    PART,
    /** The result of a function, or a part of it, that is not seen to come from a registry. */
    RESULT,
    /** The result of a function that takes a function, and so may have that one's signature. */
    DECORATED
  }

  /** One further thing that may hold for a call. */
  public enum Trait {
    /** It does not fit the type that the callback is declared as. */
    MISFIT,
    /** It stands in a function that takes *args itself. */
    IN_VARIADIC_FUNCTION,
    /** It spreads keywords, in a function that has keyword-only parameters beside a **kwargs. */
    BESIDE_KEYWORDS,
    /** The name that it calls may by then hold something other than the callback. */
    REBOUND,
    /** The name that it calls may hold a wrapper of the callback, as after "f = wrap(f)". */
    WRAPPED,
    /** It gives a stored callback the *args or **kwargs of any function but a __call__. */
    FED_BY_A_METHOD,
    /** It spreads arguments that were handed over with the callback, as in "def run(f, *args)". */
    FED_BY_ITS_GIVER
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** How many positional arguments the source shows. */
  public int length() {
    return arguments.positional();
  }

  public boolean hasKeywords() {
    return !arguments.keywords().isEmpty();
  }

  /** Whether it has a keyword on every path, and not only in a dict that may lack it. */
  public boolean surelyHasKeywords() {
    return !optionalKeywords.containsAll(arguments.keywords());
  }

  /** Whether it must pass some parameter by name, unlike {@code f(*args, **kwargs)}. */
  public boolean usesNames() {
    return hasKeywords() || (arguments.doubleStar() && !arguments.star());
  }

  /** Whether another call has as many positional arguments, and the same keywords in any order. */
  public boolean isShapedLike(ObservedCall other) {
    return length() == other.length()
        && Set.copyOf(arguments.keywords()).equals(Set.copyOf(other.arguments.keywords()));
  }

  /** Whether the callback's other calls may run functions of another signature. */
  public boolean isOneOfUnlikeFunctions() {
    return callee != Callee.GIVEN && callee != Callee.VARIABLE;
  }

  public boolean spreads() {
    return arguments.star() || arguments.doubleStar();
  }

  /** Whether all that it spreads are arguments that were meant for this one callback. */
  public boolean passesOn() {
    // In "f(x, **kwargs)", the keywords are mostly a bag of options for a known callee.
    boolean onlyOptions = !arguments.star() && length() > 0;
    return !onlyOptions
        && (callee == Callee.GIVEN || callee == Callee.MIXED)
        && !has(Trait.FED_BY_A_METHOD)
        && args.and(kwargs) == Spread.Rest.OWN;
  }

  /**
   * The call's arguments with and without the optional keywords. A dict of mere data may be empty.
   */
  public List<Arguments> ways() {
    List<String> sure = new ArrayList<>(arguments.keywords());
    sure.removeAll(optionalKeywords);
    return List.of(withKeywords(arguments.keywords()), withKeywords(sure));
  }

  private Arguments withKeywords(List<String> keywords) {
    return new Arguments(
        arguments.leading(),
        arguments.trailing(),
        arguments.star(),
        keywords,
        kwargs == Spread.Rest.OWN);
  }
}
