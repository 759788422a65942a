package org.callablecensus.extractors.types;

import org.callablecensus.extractors.lists.Seq;

/** What a type variable stands for: a type as it is written, or one that was inferred. */
public interface TypeArgument {
  /** The annotations that it comes from, if any. */
  Seq<WrittenType> annotations();
}
