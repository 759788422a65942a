package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.PInput;
import org.apache.beam.sdk.values.POutput;
import org.apache.beam.sdk.values.PValue;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.worker.BackgroundReading;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Plan;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.SourceBatch;
import org.callablecensus.pipeline.worker.SourceReader;

/**
 * Reads sources into the work area, and shares their repositories out among groups.
 *
 * <p>Workers clone and read URLs. A path, or a URL with a password in it, is read by this process
 * when the transform is applied, so workers need not see the path and never get the password.
 *
 * <p>Metrics: {@code sources_read}, {@code sources_failed}, {@code snapshots}, {@code files},
 * {@code bytes} and {@code files_from_cache}.
 */
public final class ReadSnapshots extends PTransform<PBegin, ReadSnapshots.Result> {
  private static final long serialVersionUID = 1L;

  /** The one key under which all that was read is gathered for the plan. */
  static final String ALL = "all";

  private static final TupleTag<RepositoryGroup> REPOSITORIES = new TupleTag<>("repositories");
  private static final TupleTag<Failure> FAILURES = new TupleTag<>("failures");
  private static final TupleTag<Inventory> INVENTORY = new TupleTag<>("inventory");

  private static final Coder<KV<String, Extent>> HANDLES =
      KvCoder.of(StringUtf8Coder.of(), SerializableCoder.of(Extent.class));

  /** A source may hold a password, so the sources stay out of the job graph. */
  private final transient List<Source> sources;

  private final Settings settings;
  private final boolean readsInBackground;

  /** Reads sources as {@link Sources#resolve} gives them. */
  public ReadSnapshots(List<Source> sources, Settings settings) {
    this(sources, settings, false);
  }

  private ReadSnapshots(List<Source> sources, Settings settings, boolean readsInBackground) {
    this.sources = List.copyOf(sources);
    this.settings = settings;
    this.readsInBackground = readsInBackground;
  }

  /**
   * Reads paths in the background, so that the job can start and parse meanwhile. This is for a
   * pipeline that DirectRunner runs once, with a work area on a disk.
   */
  public static ReadSnapshots forDirectRunner(List<Source> sources, Settings settings) {
    return new ReadSnapshots(sources, settings, settings.work().isLocal());
  }

  /** Reads sources that are written as on the command line: paths, URLs and manifests. */
  public static ReadSnapshots from(List<String> arguments, Settings settings) {
    return new ReadSnapshots(Sources.resolve(arguments, null, null), settings);
  }

  @Override
  public Result expand(PBegin begin) {
    PCollection<KV<String, Extent>> read;
    List<Extent> unread;
    try {
      settings.work().prepare();
      read = readHere(begin);
      unread = SourceBatch.storeForWorkers(sources, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!unread.isEmpty()) {
      List<KV<String, Extent>> batches =
          unread.stream().map(batch -> KV.of(Long.toString(batch.offset()), batch)).toList();
      PCollection<KV<String, Extent>> readThere =
          begin
              .apply("List", Create.of(batches).withCoder(HANDLES))
              .apply("Spread", GroupByKey.create())
              .apply("Read", ParDo.of(new ReadBatchFn(settings)));
      read = PCollectionList.of(read).and(readThere).apply(Flatten.pCollections());
    }
    PCollectionTuple planned =
        read.apply("Gather", GroupByKey.create())
            .apply(
                "Plan",
                ParDo.of(new PlanFn(settings, sources.size()))
                    .withOutputTags(REPOSITORIES, TupleTagList.of(FAILURES).and(INVENTORY)));
    return new Result(
        planned.get(REPOSITORIES),
        planned.get(FAILURES).setCoder(SerializableCoder.of(Failure.class)),
        planned.get(INVENTORY).setCoder(SerializableCoder.of(Inventory.class)));
  }

  private PCollection<KV<String, Extent>> readHere(PBegin begin) throws IOException {
    SourceBatch batch = SourceBatch.ofDriver(sources);
    if (readsInBackground) {
      return begin
          .apply(new ParseWhileReading(settings, BackgroundReading.start(settings, batch)))
          .setCoder(HANDLES);
    }
    Extent staged = SourceReader.open(settings).read(batch, SourceReader.threadsOfDriver(settings));
    return begin.apply("ReadHere", Create.of(KV.of(ALL, staged)).withCoder(HANDLES));
  }

  /**
   * The outputs of {@link ReadSnapshots}.
   *
   * @param failures the sources that could not be read, and so have no rows
   * @param inventory one element, with the totals and the warnings
   */
  public record Result(
      PCollection<RepositoryGroup> repositories,
      PCollection<Failure> failures,
      PCollection<Inventory> inventory)
      implements POutput {

    @Override
    public Pipeline getPipeline() {
      return repositories.getPipeline();
    }

    @Override
    public Map<TupleTag<?>, PValue> expand() {
      return Map.of(REPOSITORIES, repositories, FAILURES, failures, INVENTORY, inventory);
    }

    @Override
    public void finishSpecifyingOutput(String name, PInput input, PTransform<?, ?> transform) {}
  }

  @SuppressWarnings("NullAway.Init") // Beam calls setUp first.
  static final class ReadBatchFn extends DoFn<KV<String, Iterable<Extent>>, KV<String, Extent>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private transient SourceReader reader;

    ReadBatchFn(Settings settings) {
      this.settings = settings;
    }

    @Setup
    public void setUp() throws IOException {
      reader = SourceReader.open(settings);
    }

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<Extent>> batches, OutputReceiver<KV<String, Extent>> out)
        throws IOException {
      for (Extent batch : batches.getValue()) {
        SourceBatch sources = SourceBatch.load(settings.work(), batch);
        out.output(KV.of(ALL, StepMonitor.run(settings.work(), () -> reader.read(sources, 1))));
      }
    }
  }

  static final class PlanFn extends DoFn<KV<String, Iterable<Extent>>, RepositoryGroup> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private final int sources;

    PlanFn(Settings settings, int sources) {
      this.settings = settings;
      this.sources = sources;
    }

    @ProcessElement
    public void process(@Element KV<String, Iterable<Extent>> batches, MultiOutputReceiver out)
        throws IOException {
      Plan plan =
          StepMonitor.run(settings.work(), () -> Plan.make(settings, batches.getValue(), sources));
      Inventory inventory = plan.inventory();
      CensusMetrics.count("sources_read", sources - plan.sourcesFailed());
      CensusMetrics.count("sources_failed", plan.sourcesFailed());
      CensusMetrics.count("snapshots", inventory.snapshots());
      CensusMetrics.count("files", inventory.files());
      CensusMetrics.count("bytes", inventory.bytes());
      CensusMetrics.count("files_from_cache", inventory.fromCache());

      plan.groups().forEach(out.get(REPOSITORIES)::output);
      String refusal = inventory.refusal();
      List<Failure> failures =
          refusal == null ? inventory.failures() : List.of(new Failure("", refusal));
      failures.forEach(out.get(FAILURES)::output);
      out.get(INVENTORY).output(inventory);
    }
  }
}
