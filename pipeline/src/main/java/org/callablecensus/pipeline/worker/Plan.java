package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.readers.Reading;
import org.callablecensus.pipeline.corpus.readers.Series;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * Joins the sources that are one repository, and shares the repositories out by size. This is the
 * one place that sees the whole corpus, as a few numbers for each source.
 */
public record Plan(Inventory inventory, List<RepositoryGroup> groups) implements Serializable {
  /** Bounds what one worker lists for duplicates, and writes again on a retry. */
  private static final long MAX_GROUP_WEIGHT = 1L << 30;

  /** Bounds the memory of the search for duplicates, where a file has about 20 keys. */
  private static final long VERSIONS_PER_PARTITION = 20_000;

  /** Makes the plan, and leaves its inventory in the work area. */
  public static Plan make(Workplace place, List<ReadSource> unsorted, int expected)
      throws IOException {
    if (unsorted.size() != expected) {
      throw new IOException(unsorted.size() + " sources were read, not " + expected);
    }
    place.forgetReading();
    List<ReadSource> sources =
        unsorted.stream().sorted(Comparator.comparingInt(ReadSource::number)).toList();
    List<Failure> failures = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (ReadSource source : sources) {
      failures.addAll(source.failures());
      warnings.addAll(source.warnings());
    }
    List<StoredSeries> series = List.of();
    String refusal = null;
    try {
      series = join(place.work, sources, failures, warnings);
    } catch (CensusException e) {
      refusal = e.getMessage();
    }
    List<RepositoryGroup> groups = shareOut(series, place.settings.parallelism());
    Inventory inventory =
        new Inventory(
            groups.size(),
            Math.toIntExact(sum(series, StoredSeries::snapshots)),
            sum(series, StoredSeries::files),
            sum(series, StoredSeries::bytes),
            sum(sources, ReadSource::toParse),
            sum(sources, ReadSource::fromCache),
            failures,
            warnings,
            refusal,
            System.currentTimeMillis());
    inventory.write(place.work);
    Progress.TO_PARSE.add(inventory.toParse());
    Progress.TO_CLASSIFY.add(inventory.files());
    return new Plan(inventory, groups);
  }

  private static List<StoredSeries> join(
      WorkArea work, List<ReadSource> sources, List<Failure> failures, List<String> warnings)
      throws IOException {
    Map<String, List<ReadSource>> byKey = new TreeMap<>();
    for (ReadSource source : sources) {
      if (source.series().snapshots() > 0) {
        byKey.computeIfAbsent(source.seriesKey(), key -> new ArrayList<>()).add(source);
      }
    }
    List<StoredSeries> series = new ArrayList<>();
    try (WorkFile joined = work.create(WorkArea.uniqueName("listings"))) {
      for (List<ReadSource> members : byKey.values()) {
        if (members.size() == 1) {
          series.add(members.get(0).series());
          continue;
        }
        List<Reading> readings = new ArrayList<>();
        for (ReadSource member : members) {
          readings.add(new Reading(member.source(), member.series().read(work), List.of(), null));
        }
        Corpus corpus = Series.assemble(readings);
        failures.addAll(corpus.failures());
        warnings.addAll(corpus.warnings());
        series.add(StoredSeries.write(corpus.listings(), joined));
      }
      if (joined.size() > 0) {
        joined.commit();
      }
    }
    return series;
  }

  static List<RepositoryGroup> shareOut(List<StoredSeries> series, int parallelism) {
    long rounds = 1 + sum(series, StoredSeries::weight) / MAX_GROUP_WEIGHT / parallelism;
    int count = (int) Math.min(series.size(), rounds * parallelism);
    int partitions =
        (int) Math.max(parallelism, sum(series, StoredSeries::versions) / VERSIONS_PER_PARTITION);
    List<RepositoryGroup> groups = new ArrayList<>();
    for (List<StoredSeries> share : Shares.balanced(series, count, StoredSeries::weight)) {
      groups.add(new RepositoryGroup(groups.size(), count, partitions, share, List.of()));
    }
    return groups;
  }

  private static <T> long sum(List<T> list, ToLongFunction<T> part) {
    return list.stream().mapToLong(part).sum();
  }
}
