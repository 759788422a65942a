package org.callablecensus.pipeline.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.readers.SnapshotSeries;
import org.callablecensus.pipeline.corpus.readers.SourceReading;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * The division of a run's work into groups. Sources that are one repository are joined, and the
 * repositories are then shared out by size. Only the plan sees the whole corpus, and it holds just
 * a few numbers for each source.
 */
public record Plan(Inventory inventory, List<RepositoryGroup> groups, long sourcesFailed) {
  /**
   * Limits how many files one worker lists for duplicates, and how many rows it writes again on a
   * retry.
   */
  private static final long MAX_GROUP_WEIGHT = 1L << 30;

  /** Bounds the memory of the search for duplicates, where a file has about 20 keys. */
  private static final long VERSIONS_PER_PARTITION = 20_000;

  /** Makes the plan from what {@link SourceReader} gave for each batch. */
  public static Plan make(Settings settings, Iterable<Extent> batches, int expected)
      throws IOException {
    List<StagedSource> sources = new ArrayList<>();
    for (Extent batch : batches) {
      Collections.addAll(
          sources, Serialization.read(settings.work().read(batch), StagedSource[].class));
    }
    if (sources.size() != expected) {
      throw new IOException(sources.size() + " sources were read, not " + expected);
    }
    sources.sort(Comparator.comparingInt(StagedSource::number));
    List<Failure> failures = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (StagedSource source : sources) {
      failures.addAll(source.failures());
      warnings.addAll(source.warnings());
    }
    List<StoredSeries> series = List.of();
    String refusal = null;
    String lockName = WorkArea.uniqueName("lock");
    try (WorkFile lock = settings.work().create(lockName)) {
      series = join(settings.work(), sources, failures, warnings, lock);
      lock.commit();
    } catch (CensusException e) {
      refusal = e.getMessage();
    }
    List<RepositoryGroup> groups = shareOut(series, settings.parallelism());
    Inventory inventory =
        new Inventory(
            groups.size(),
            Math.toIntExact(sum(series, StoredSeries::snapshots)),
            sum(series, StoredSeries::files),
            sum(series, StoredSeries::bytes),
            sum(sources, StagedSource::toParse),
            sum(sources, StagedSource::fromCache),
            failures,
            warnings,
            refusal,
            System.currentTimeMillis(),
            refusal == null ? lockName : null);
    Progress.TO_PARSE.add(inventory.toParse());
    Progress.TO_CLASSIFY.add(inventory.files());
    return new Plan(inventory, groups, sum(sources, source -> source.failures().isEmpty() ? 0 : 1));
  }

  private static List<StoredSeries> join(
      WorkArea work,
      List<StagedSource> sources,
      List<Failure> failures,
      List<String> warnings,
      WorkFile lock)
      throws IOException {
    Map<String, List<StagedSource>> byKey = new TreeMap<>();
    for (StagedSource source : sources) {
      if (source.series().snapshots() > 0) {
        byKey.computeIfAbsent(source.seriesKey(), key -> new ArrayList<>()).add(source);
      }
    }
    List<StoredSeries> series = new ArrayList<>();
    try (WorkFile joined = work.create(WorkArea.uniqueName("listings"))) {
      for (List<StagedSource> members : byKey.values()) {
        if (members.size() == 1) {
          series.add(members.get(0).series());
          lock.append(members.get(0).lockEntries().getBytes(UTF_8));
          continue;
        }
        List<SourceReading> readings = new ArrayList<>();
        for (StagedSource member : members) {
          readings.add(
              new SourceReading(member.source(), member.series().read(work), List.of(), null));
        }
        Corpus corpus = SnapshotSeries.assemble(readings);
        failures.addAll(corpus.failures());
        warnings.addAll(corpus.warnings());
        lock.append(corpus.lockEntries().getBytes(UTF_8));
        series.add(StoredSeries.write(corpus.listings(), joined));
      }
      joined.commit();
    }
    return series;
  }

  static List<RepositoryGroup> shareOut(List<StoredSeries> series, int parallelism) {
    long slotWeight = sum(series, StoredSeries::weight) / parallelism;
    int count = (int) Math.min(series.size(), (1 + slotWeight / MAX_GROUP_WEIGHT) * parallelism);
    int partitions =
        (int) Math.max(parallelism, sum(series, StoredSeries::versions) / VERSIONS_PER_PARTITION);
    String plan = WorkArea.uniqueName("plan");
    List<RepositoryGroup> groups = new ArrayList<>();
    for (List<StoredSeries> own : balance(series, count)) {
      groups.add(
          new RepositoryGroup(groups.size(), count, partitions, own, List.of(), plan, slotWeight));
    }
    return groups;
  }

  /**
   * Takes the series from the heaviest down, and gives each to the group that is lightest so far.
   */
  private static List<List<StoredSeries>> balance(List<StoredSeries> series, int count) {
    long[] loads = new long[count];
    Queue<Integer> leastFirst =
        new PriorityQueue<>(Comparator.<Integer>comparingLong(n -> loads[n]).thenComparing(n -> n));
    List<List<StoredSeries>> groups = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      groups.add(new ArrayList<>());
      leastFirst.add(number);
    }
    for (StoredSeries one :
        series.stream()
            .sorted(Comparator.comparingLong(StoredSeries::weight).reversed())
            .toList()) {
      int number = leastFirst.remove();
      groups.get(number).add(one);
      loads[number] += one.weight();
      leastFirst.add(number);
    }
    return groups;
  }

  private static <T> long sum(List<T> list, ToLongFunction<T> part) {
    return list.stream().mapToLong(part).sum();
  }
}
