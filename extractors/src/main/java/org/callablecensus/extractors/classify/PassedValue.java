package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.Declaration;

/**
 * An argument, with its kind and the signatures that it may have.
 *
 * @param versions each signature that it may have; none if that is not known
 */
record PassedValue(PassedKind kind, List<CallableType> versions, KnownValues knownValues) {
  GivenFunction asGiven(Supplier<Excerpt> shown, boolean decorated) {
    return versions.isEmpty()
        ? GivenFunction.UNKNOWN
        : new GivenFunction(
            versions.stream().map(CallableType::shape).toList(), shown.get(), decorated);
  }

  Verdict compatibleWith(Declaration declaration) {
    Verdict all = null;
    for (CallableType version : versions) {
      Verdict one = declaration.accepts(version);
      all = all == null ? one : all.agreed(one);
    }
    return all == null ? Verdict.UNKNOWN : all;
  }
}
