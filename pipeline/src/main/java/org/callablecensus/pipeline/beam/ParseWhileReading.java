package org.callablecensus.pipeline.beam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.BackgroundReading;
import org.callablecensus.pipeline.worker.PackParser;
import org.callablecensus.pipeline.worker.RunCaches;
import org.callablecensus.pipeline.worker.Settings;

/**
 * Parses packs on the cores that a {@link BackgroundReading} leaves idle, and then gives what that
 * reading has staged. It needs a runner that works in the reading's own process.
 */
final class ParseWhileReading extends PTransform<PBegin, PCollection<KV<String, Extent>>> {
  private static final long serialVersionUID = 1L;

  /** A runner copies each function by serializing it, so a function finds its reading here. */
  private static final Map<String, BackgroundReading> READINGS = new ConcurrentHashMap<>();

  private final Settings settings;
  private final String readingId = WorkArea.uniqueName("reading");

  ParseWhileReading(Settings settings, BackgroundReading reading) {
    this.settings = settings;
    READINGS.put(readingId, reading);
  }

  @Override
  public PCollection<KV<String, Extent>> expand(PBegin begin) {
    List<KV<String, Integer>> cores =
        IntStream.range(0, settings.parallelism())
            .mapToObj(core -> KV.of(Integer.toString(core), core))
            .toList();
    return begin
        .apply("Cores", Create.of(cores))
        .apply("Spread", GroupByKey.create())
        .apply("Parse", ParDo.of(new ParseAheadFn(settings, readingId)));
  }

  static final class ParseAheadFn extends DoFn<KV<String, Iterable<Integer>>, KV<String, Extent>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private final String readingId;

    ParseAheadFn(Settings settings, String readingId) {
      this.settings = settings;
      this.readingId = readingId;
    }

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<Integer>> element, OutputReceiver<KV<String, Extent>> out)
        throws IOException {
      int core = element.getValue().iterator().next();
      BackgroundReading reading = READINGS.get(readingId);
      if (core == 0) {
        Extent staged =
            StepMonitor.run(settings.work(), () -> parse(requireNonNull(reading), core));
        READINGS.remove(readingId);
        out.output(KV.of(ReadSnapshots.ALL, staged));
      } else if (reading != null) {
        StepMonitor.run(settings.work(), () -> parse(reading, core));
      }
    }

    private Extent parse(BackgroundReading reading, int core) throws IOException {
      RunCaches caches = new RunCaches(settings);
      PackParser parser = PackParser.open(settings.work(), caches);
      for (Optional<String> pack = reading.nextPack(core);
          pack.isPresent();
          pack = reading.nextPack(core)) {
        CensusMetrics.countParsed(parser.parse(pack.get()));
      }
      CensusMetrics.noteFault(caches);
      return reading.await();
    }
  }
}
