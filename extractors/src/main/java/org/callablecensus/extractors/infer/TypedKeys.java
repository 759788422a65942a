package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * Recognises TypedDicts and **kwargs, the dictionaries in which each literal key is a callback of
 * its own.
 */
final class TypedKeys {
  /** The type of the keys of **kwargs, by which it is known wherever it is copied to. */
  private static final PossibleTypes KEYWORDS = PossibleTypes.of(Inferred.Opaque.DATA);

  private TypedKeys() {}

  static PossibleTypes keywords(PossibleTypes values) {
    return PossibleTypes.container(ContainerKind.MAPPING, KEYWORDS, values);
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean hasOwnKeys(Inferred type) {
    return isTypedDict(type)
        || (type instanceof Inferred.Container mapping
            && mapping.kind() == ContainerKind.MAPPING
            && !mapping.arguments().isEmpty()
            && mapping.arguments().get(0) == KEYWORDS);
  }

  static boolean isTypedDict(Inferred type) {
    return type instanceof Inferred.TypedDict
        || (type instanceof Inferred.Instance self
            && self.type().extendsOutside("TypedDict"::equals));
  }

  /** The annotation of a key; null if it has none. */
  static @Nullable WrittenType annotation(Inferred.TypedDict dict, String key) {
    for (Term entry : dict.keys().term().children()) {
      List<Term> pair = entry.children();
      if (pair.size() == 2 && pair.get(0) instanceof Term.Quoted name && name.value().equals(key)) {
        return dict.keys().at(pair.get(1));
      }
    }
    return null;
  }
}
