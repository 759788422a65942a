package org.callablecensus.reports.counts;

import org.jspecify.annotations.Nullable;

/**
 * One of the rows behind a count.
 *
 * @param code what stands in the source today
 * @param rewrite what it would become, where that is known
 * @param why a sentence on why it counts as it does, where the code does not show that
 */
public record Example(
    SourceLine place, String code, @Nullable String rewrite, @Nullable String why) {
  private static final int MAX_CHARACTERS = 240;

  public Example {
    code = clip(code);
    rewrite = rewrite == null ? null : clip(rewrite);
    why = why == null ? null : clip(why);
  }

  public static String clip(String text) {
    return text.codePointCount(0, text.length()) <= MAX_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + "…";
  }
}
