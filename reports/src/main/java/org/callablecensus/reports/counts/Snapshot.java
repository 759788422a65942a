package org.callablecensus.reports.counts;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One repository at one date, with all that the queries counted in it.
 *
 * @param asOf the date in ISO form, which sorts as text
 */
public record Snapshot(
    String repository,
    String asOf,
    @Nullable String revision,
    @Nullable String url,
    @Nullable String label,
    boolean isLatest,
    Map<Key, Long> counts,
    Map<Key, List<Example>> examples) {

  public long count(Key key) {
    return counts.getOrDefault(key, 0L);
  }

  public List<Example> examplesOf(Key key) {
    return examples.getOrDefault(key, List.of());
  }
}
