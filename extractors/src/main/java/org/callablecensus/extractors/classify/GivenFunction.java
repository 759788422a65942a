package org.callablecensus.extractors.classify;

import java.util.List;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A function that a callback gets as an argument, by decoration or as its default.
 *
 * @param signatures each shape that it may have; none if that is not known
 * @param shown where it is given; null if its signature is not known
 * @param decorated its signature is known, and it is given by decoration
 */
public record GivenFunction(
    List<CallableType> signatures, @Nullable Excerpt shown, boolean decorated) {
  static final GivenFunction UNKNOWN = new GivenFunction(List.of(), null, false);

  /**
   * The number of parameters that all these functions have; -1 unless all are known, agree, and
   * have only required positional parameters.
   */
  public static int commonLength(List<GivenFunction> functions) {
    if (functions.stream().anyMatch(function -> function.signatures.isEmpty())) {
      return -1;
    }
    List<Integer> lengths =
        functions.stream()
            .flatMap(function -> function.signatures.stream())
            .flatMap(type -> type.overloads().stream())
            .map(GivenFunction::length)
            .distinct()
            .toList();
    return lengths.size() == 1 ? lengths.get(0) : -1;
  }

  private static int length(Signature function) {
    List<Parameter> parameters = function.parameters();
    return parameters.stream().allMatch(one -> one.isPositional() && !one.optional())
        ? parameters.size()
        : -1;
  }
}
