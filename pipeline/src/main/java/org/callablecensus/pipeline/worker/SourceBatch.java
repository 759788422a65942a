package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.callablecensus.pipeline.corpus.readers.SourceQueue;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/** Sources that are read together, by their places among the sources of the run. */
public record SourceBatch(List<Integer> numbers, List<Source> sources) implements Serializable {
  /** A batch costs a few files, but a large repository holds up the others in its batch. */
  private static final int MAX_CLONES = 16;

  /** The packages of one batch are downloaded side by side, so their batches are larger. */
  private static final int MAX_PACKAGES = 256;

  /** The sources that only this machine can read. */
  public static SourceBatch ofDriver(List<Source> all) {
    return of(all, numbers(all, false));
  }

  /** Leaves the sources that any machine can read in the work area, and says where. */
  public static List<Extent> storeForWorkers(List<Source> all, Settings settings)
      throws IOException {
    Map<Boolean, List<Integer>> byIsPackage =
        numbers(all, true).stream()
            .collect(
                Collectors.partitioningBy(
                    number -> all.get(number).location() instanceof Location.Indexed));
    List<Extent> batches = new ArrayList<>();
    try (WorkFile file = settings.work().create(WorkArea.uniqueName("sources"))) {
      for (Map.Entry<Boolean, List<Integer>> kind : byIsPackage.entrySet()) {
        List<Integer> numbers = kind.getValue();
        int size = size(kind.getKey(), numbers.size() / settings.parallelism());
        for (int from = 0; from < numbers.size(); from += size) {
          List<Integer> some = numbers.subList(from, Math.min(numbers.size(), from + size));
          batches.add(file.append(Serialization.write(of(all, some))));
        }
      }
      file.commit();
    }
    return batches;
  }

  public static SourceBatch load(WorkArea work, Extent stored) throws IOException {
    return Serialization.read(work.read(stored), SourceBatch.class);
  }

  private static int size(boolean ofPackages, int sourcesPerSlot) {
    return ofPackages
        ? Math.min(MAX_PACKAGES, Math.max(SourceQueue.DOWNLOADS_AT_ONCE, sourcesPerSlot / 4))
        : Math.min(MAX_CLONES, 1 + sourcesPerSlot / 64);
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
