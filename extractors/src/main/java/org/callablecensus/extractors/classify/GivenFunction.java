package org.callablecensus.extractors.classify;

import java.util.List;
import org.callablecensus.extractors.signatures.CallableType;
import org.jspecify.annotations.Nullable;

/**
 * A function that a callback gets as an argument, by decoration or as its default.
 *
 * @param signatures each shape that it may have; none if that is not known
 * @param shown where it is given; null if its signature is not known
 */
public record GivenFunction(List<CallableType> signatures, @Nullable Excerpt shown) {
  static final GivenFunction UNKNOWN = new GivenFunction(List.of(), null);
}
