package org.callablecensus.pipeline.beam;

import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.callablecensus.pipeline.worker.PackParser;
import org.callablecensus.pipeline.worker.RunCaches;

/** The job's metrics, in the namespace {@code census}. */
public final class CensusMetrics {
  private static final String NAMESPACE = "census";
  private static final String CACHE_FAULTS = "cache_faults";

  private CensusMetrics() {}

  static void count(String name, long amount) {
    Metrics.counter(NAMESPACE, name).inc(amount);
  }

  static void countParsed(PackParser.Parsed pack) {
    count("files_parsed", pack.files());
    count("bytes_parsed", pack.bytes());
  }

  static void noteFault(RunCaches caches) {
    caches.fault().ifPresent(fault -> Metrics.stringSet(NAMESPACE, CACHE_FAULTS).add(fault));
  }

  /** Returns the reason if a worker of a finished job could not write its cache. */
  public static Optional<String> cacheFault(PipelineResult result) {
    MetricsFilter filter =
        MetricsFilter.builder()
            .addNameFilter(MetricNameFilter.named(NAMESPACE, CACHE_FAULTS))
            .build();
    return StreamSupport.stream(
            result.metrics().queryMetrics(filter).getStringSets().spliterator(), false)
        .flatMap(faults -> faults.getAttempted().getStringSet().stream())
        .sorted()
        .findFirst();
  }
}
