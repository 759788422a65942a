package org.callablecensus.extractors.signatures;

import org.jspecify.annotations.Nullable;

/** The answer to a question of compatibility: yes, no, or cannot be known. */
public enum Verdict {
  YES,
  NO,
  UNKNOWN;

  public static Verdict of(boolean holds) {
    return holds ? YES : NO;
  }

  public Verdict or(Verdict other) {
    return this == YES || other == YES ? YES : agreed(other);
  }

  public Verdict and(Verdict other) {
    return this == NO || other == NO ? NO : agreed(other);
  }

  /** The verdict where either of two cases may be the real one. */
  public Verdict agreed(Verdict other) {
    return this == other ? this : UNKNOWN;
  }

  /** The value of a nullable boolean column. */
  public @Nullable Boolean column() {
    return this == UNKNOWN ? null : this == YES;
  }
}
