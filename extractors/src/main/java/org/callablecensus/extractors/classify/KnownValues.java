package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.PossibleTypes;

/** Whether the values that a callback is known to get are all classes. */
public enum KnownValues {
  NOTHING_KNOWN,
  ONLY_CLASSES,
  OTHERS;

  static KnownValues of(Inference inference, PossibleTypes value) {
    KnownValues all = NOTHING_KNOWN;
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

  public KnownValues and(KnownValues other) {
    return other.compareTo(this) > 0 ? other : this;
  }
}
