package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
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
 * @param hasOneSignature its callee is one function at a time, or one of many that all get these
 *     arguments. A registry's entry that is picked by a key is neither.
 * @param misfit it does not fit the type that the callback is declared as
 * @param definition the index of the function that it stands in; -1 at the top level
 */
public record ObservedCall(
    Excerpt shown,
    Arguments arguments,
    List<String> optionalKeywords,
    Spread.Rest args,
    Spread.Rest kwargs,
    boolean hasOneSignature,
    boolean misfit,
    int definition,
    List<Branch> branches) {

  /** How many positional arguments the source shows. */
  public int length() {
    return arguments.positional();
  }

  public boolean hasKeywords() {
    return !arguments.keywords().isEmpty();
  }

  /** Whether it must pass some parameter by name, unlike {@code f(*args, **kwargs)}. */
  public boolean usesNames() {
    return hasKeywords() || (arguments.doubleStar() && !arguments.star());
  }

  public boolean spreads() {
    return arguments.star() || arguments.doubleStar();
  }

  /** Whether all that it spreads are arguments that were meant for this one callback. */
  public boolean passesOn() {
    return hasOneSignature && args.and(kwargs) == Spread.Rest.OWN;
  }

  /** Its arguments with and without the optional keywords. A dict of mere data may be empty. */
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
