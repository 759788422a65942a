package org.callablecensus.extractors.needs;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.classify.FunctionHeader;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * Nothing calls the callback, and every function that it is given takes the same number of required
 * positional parameters, and no others.
 */
final class GivenRule extends Rule {
  GivenRule() {
    super("given", Evidence.GIVEN);
  }

  @Override
  @Nullable Need apply(Observations seen) {

    if (seen.given().isEmpty() || mayBeCalledOtherwise(seen)) {
      return null;
    }
    Set<Integer> lengths = new HashSet<>();
    for (GivenFunction function : seen.given()) {
      if (function.signatures().isEmpty()) {
        return null;
      }
      function
          .signatures()
          .forEach(type -> type.overloads().forEach(one -> lengths.add(length(one))));
    }
    int length = lengths.iterator().next();
    return lengths.size() == 1 && length >= 0
        ? need(
            Requirement.of(Suggestion.positional(length, length)),
            requireNonNull(seen.given().get(0).shown()))
        : null;
  }

  /** Whether some code may call it in a way that the given functions do not show. */
  private static boolean mayBeCalledOtherwise(Observations seen) {
    FunctionHeader header = seen.callback().header();
    return seen.reachesACall()
        || seen.isHandedOn()
        || seen.signatureIsRead()
        || header.has(Trait.NO_BODY)
        || header.has(Trait.ARGS_FOLLOW);
  }

  /** How many parameters a function has; -1 unless all are required and positional. */
  private static int length(Signature function) {
    List<Parameter> parameters = function.parameters();
    return parameters.stream().allMatch(one -> one.isPositional() && !one.optional())
        ? parameters.size()
        : -1;
  }
}
