package org.callablecensus.pipeline.beam;

import java.io.IOException;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.join.CoGbkResult;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TupleTag;
import org.callablecensus.pipeline.worker.PackParser;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.RunCaches;
import org.callablecensus.pipeline.worker.Settings;

/**
 * Parses the source files of the repositories. Files are parsed in packs, each once and on any
 * worker. A group of repositories is handed on when all its packs are parsed.
 *
 * <p>Metrics: {@code files_parsed} and {@code bytes_parsed}.
 */
public final class ExtractFacts
    extends PTransform<PCollection<RepositoryGroup>, PCollection<RepositoryGroup>> {
  private static final long serialVersionUID = 1L;

  private static final TupleTag<String> PARSED = new TupleTag<>("parsed");

  private final Settings settings;

  public ExtractFacts(Settings settings) {
    this.settings = settings;
  }

  @Override
  public PCollection<RepositoryGroup> expand(PCollection<RepositoryGroup> groups) {
    PCollection<KV<String, String>> parsed =
        groups
            .apply("ListPacks", ParDo.of(new ListPacksFn()))
            .apply("Spread", GroupByKey.create())
            .apply("Parse", ParDo.of(new ParsePackFn(settings)));
    return GroupJoin.of(groups, PARSED, parsed).apply("Release", ParDo.of(new ReleaseGroupFn()));
  }

  /** Gives each pack with the key of a group that needs it. */
  static final class ListPacksFn extends DoFn<RepositoryGroup, KV<String, String>> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(@Element RepositoryGroup group, OutputReceiver<KV<String, String>> out) {
      group.packs().forEach(pack -> out.output(KV.of(pack, group.key())));
    }
  }

  /** Parses a pack, and gives it under the key of each group that needs it. */
  @SuppressWarnings("NullAway.Init") // Beam calls setUp first.
  static final class ParsePackFn extends DoFn<KV<String, Iterable<String>>, KV<String, String>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private transient RunCaches caches;
    private transient PackParser parser;

    ParsePackFn(Settings settings) {
      this.settings = settings;
    }

    @Setup
    public void setUp() throws IOException {
      caches = new RunCaches(settings);
      parser = PackParser.open(settings.work(), caches);
    }

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<String>> pack, OutputReceiver<KV<String, String>> out)
        throws IOException {
      CensusMetrics.countParsed(
          StepMonitor.run(settings.work(), () -> parser.parse(pack.getKey())));
      CensusMetrics.noteFault(caches);
      pack.getValue().forEach(group -> out.output(KV.of(group, pack.getKey())));
    }
  }

  static final class ReleaseGroupFn extends DoFn<KV<String, CoGbkResult>, RepositoryGroup> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(
        @Element KV<String, CoGbkResult> joined, OutputReceiver<RepositoryGroup> out)
        throws IOException {
      RepositoryGroup group = joined.getValue().getOnly(GroupJoin.GROUP);
      int parsed = GroupJoin.list(joined.getValue().getAll(PARSED)).size();
      if (parsed != group.packs().size()) {
        throw new IOException(parsed + " packs were parsed, not " + group.packs().size());
      }
      out.output(group);
    }
  }
}
