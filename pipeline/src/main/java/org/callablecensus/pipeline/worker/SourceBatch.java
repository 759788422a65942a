package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.readers.CorpusReader;
import org.callablecensus.pipeline.corpus.readers.Series;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/** Sources that are read together, by their places among the sources of the run. */
public record SourceBatch(List<Integer> numbers, List<Source> sources) implements Serializable {
  /** Each thread may hold a whole file, and the listings of a repository. */
  private static final int MAX_THREADS = 8;

  /** A batch costs a few files, but a large repository holds up the others in its batch. */
  private static final int MAX_SIZE = 16;

  /** The sources that only this machine can read. */
  public static SourceBatch ofDriver(List<Source> all) {
    return of(all, numbers(all, false));
  }

  /** The sources that any machine can read. */
  public static List<SourceBatch> ofWorkers(List<Source> all, int parallelism) {
    List<Integer> numbers = numbers(all, true);
    int size = Math.min(MAX_SIZE, 1 + numbers.size() / parallelism / 64);
    return IntStream.iterate(0, from -> from < numbers.size(), from -> from + size)
        .mapToObj(from -> of(all, numbers.subList(from, Math.min(from + size, numbers.size()))))
        .toList();
  }

  /** Reads the sources into the work area. One that fails says so, and does not stop the others. */
  public List<ReadSource> read(Workplace place) throws IOException {
    if (sources.isEmpty()) {
      return List.of();
    }
    Stager stager = place.stager();
    try (WorkFile listings = place.work.create(WorkArea.uniqueName("listings"))) {
      List<ReadSource> read =
          Parallel.map(
              IntStream.range(0, sources.size()).boxed().toList(),
              Math.min(place.settings.cores(), MAX_THREADS),
              index -> read(index, place.reader(), stager.intake(), listings));
      stager.flush();
      listings.commit();
      return read;
    }
  }

  private ReadSource read(int index, CorpusReader reader, Stager.Intake intake, WorkFile listings)
      throws IOException {
    Source source = sources.get(index);
    Corpus corpus = Series.assemble(List.of(reader.read(source, intake)));
    return new ReadSource(
        numbers.get(index),
        source,
        corpus.listings().isEmpty()
            ? ""
            : Series.key(corpus.listings().get(0).snapshot().repository()),
        StoredSeries.write(corpus.listings(), listings),
        corpus.failures(),
        corpus.warnings(),
        intake.toParse(),
        intake.fromCache());
  }

  private static List<Integer> numbers(List<Source> all, boolean portable) {
    return IntStream.range(0, all.size())
        .filter(number -> all.get(number).isPortable() == portable)
        .boxed()
        .toList();
  }

  private static SourceBatch of(List<Source> all, List<Integer> numbers) {
    return new SourceBatch(List.copyOf(numbers), numbers.stream().map(all::get).toList());
  }
}
