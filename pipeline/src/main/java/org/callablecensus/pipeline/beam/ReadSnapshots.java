package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PInput;
import org.apache.beam.sdk.values.POutput;
import org.apache.beam.sdk.values.PValue;
import org.apache.beam.sdk.values.TupleTag;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Plan;
import org.callablecensus.pipeline.worker.ReadSource;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.SourceBatch;
import org.callablecensus.pipeline.worker.Workplace;

/**
 * Reads sources into the work area, and shares their repositories out among groups.
 *
 * <p>Workers clone and read URLs. A path, or a URL with a password in it, is read by this process
 * before the job starts, so workers need not see the path and never get the password.
 *
 * <p>Metrics: {@code sources_read}, {@code sources_failed}, {@code snapshots}, {@code files},
 * {@code bytes} and {@code files_from_cache}.
 */
public final class ReadSnapshots extends PTransform<PBegin, ReadSnapshots.Result> {
  private static final long serialVersionUID = 1L;
  private static final String ALL = "all";

  private final Settings settings;
  private final Inputs inputs;
  private final int sources;

  /** Reads sources as {@link Sources#resolve} gives them. The reading of paths starts at once. */
  public ReadSnapshots(List<Source> sources, Settings settings) {
    this.settings = settings;
    this.inputs = new Inputs(sources, settings);
    this.sources = sources.size();
  }

  /** Reads sources that are written as on the command line: paths, URLs and manifests. */
  public static ReadSnapshots from(List<String> arguments, Settings settings) {
    return new ReadSnapshots(Sources.resolve(arguments, null, null), settings);
  }

  @Override
  public Result expand(PBegin begin) {
    if (!(begin.getPipeline() instanceof LocalPipeline)) {
      inputs.store();
    }
    PCollection<KV<String, Object>> listed =
        Steps.keyed("List", begin.apply(Impulse.create()), (start, out) -> list(out));
    PCollection<KV<String, ReadSource>> read =
        Steps.keyed("Read", Steps.group("Spread", listed), (batch, out) -> read(batch, out));
    PCollection<Plan> plan =
        Steps.each("Plan", Steps.group("Gather", read), (all, out) -> out.accept(plan(all)));
    return new Result(
        Steps.each("Groups", plan, (one, out) -> one.groups().forEach(out)),
        Steps.each("Failures", plan, (one, out) -> failures(one.inventory()).forEach(out)),
        Steps.each("Inventory", plan, (one, out) -> out.accept(one.inventory())));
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
      return Map.of(
          new TupleTag<>("repositories"), repositories,
          new TupleTag<>("failures"), failures,
          new TupleTag<>("inventory"), inventory);
    }

    @Override
    public void finishSpecifyingOutput(String name, PInput input, PTransform<?, ?> transform) {}
  }

  private void list(Consumer<KV<String, Object>> out) throws IOException {
    Inputs.Lists lists = inputs.get();
    lists.read().forEach(source -> out.accept(KV.of(ALL, source)));
    for (int i = 0; i < lists.unread().size(); i++) {
      out.accept(Steps.keyed(i, lists.unread().get(i)));
    }
  }

  private void read(KV<String, Iterable<Object>> listed, Consumer<KV<String, ReadSource>> out)
      throws IOException {
    for (Object value : listed.getValue()) {
      List<ReadSource> read =
          value instanceof SourceBatch batch
              ? batch.read(Workplace.of(settings))
              : List.of((ReadSource) value);
      for (ReadSource source : read) {
        Steps.count(source.failures().isEmpty() ? "sources_read" : "sources_failed", 1);
        out.accept(KV.of(ALL, source));
      }
    }
  }

  private Plan plan(KV<String, Iterable<ReadSource>> all) throws IOException {
    Plan plan = Plan.make(Workplace.of(settings), Steps.values(all), sources);
    Steps.count("snapshots", plan.inventory().snapshots());
    Steps.count("files", plan.inventory().files());
    Steps.count("bytes", plan.inventory().bytes());
    Steps.count("files_from_cache", plan.inventory().fromCache());
    return plan;
  }

  private static List<Failure> failures(Inventory inventory) {
    String refusal = inventory.refusal();
    return refusal == null ? inventory.failures() : List.of(new Failure("", refusal));
  }
}
