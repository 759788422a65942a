package org.callablecensus.extractors.types;

import java.util.List;

/** What a type variable stands for: a type as it is written, or one that was inferred. */
public interface TypeArgument {
  /** The annotations that it comes from, if any. */
  List<WrittenType> annotations();
}
