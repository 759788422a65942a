package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.infer.Answer;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;

/** What is known to reach a callback. The greater of two tells of both together. */
enum Reach {
  NOTHING_KNOWN,
  ONLY_CLASSES,
  OTHERS;

  static Reach of(Inference inference, Answer value) {
    Reach all = NOTHING_KNOWN;
    for (Inferred type : value.types()) {
      if (inference.isClass(type)) {
        all = all.and(ONLY_CLASSES);
      } else if (!(type instanceof Inferred.Opaque
          || (type instanceof Inferred.Name name && name.isThirdParty()))) {
        all = OTHERS;
      }
    }
    return all;
  }

  Reach and(Reach other) {
    return other.compareTo(this) > 0 ? other : this;
  }
}
