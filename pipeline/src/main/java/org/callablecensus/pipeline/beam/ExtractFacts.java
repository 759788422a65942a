package org.callablecensus.pipeline.beam;

import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.callablecensus.pipeline.worker.PackParser;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.Settings;
import org.callablecensus.pipeline.worker.Workplace;

/**
 * Parses each pack of source once, on any worker, and hands a group on when its packs are parsed.
 *
 * <p>Metrics: {@code files_parsed} and {@code bytes_parsed}.
 */
public final class ExtractFacts
    extends PTransform<PCollection<RepositoryGroup>, PCollection<RepositoryGroup>> {
  private static final long serialVersionUID = 1L;

  private final Settings settings;

  public ExtractFacts(Settings settings) {
    this.settings = settings;
  }

  @Override
  public PCollection<RepositoryGroup> expand(PCollection<RepositoryGroup> groups) {
    PCollection<KV<String, Integer>> needs =
        Steps.keyed(
            "ListPacks",
            groups,
            (group, out) -> group.packs().forEach(pack -> out.accept(KV.of(pack, group.number()))));
    PCollection<KV<String, Object>> parsed =
        Steps.keyed(
            "Parse",
            Steps.group("Spread", needs),
            (pack, out) -> {
              PackParser.Parsed size = PackParser.parse(Workplace.of(settings), pack.getKey());
              Steps.count("files_parsed", size.files());
              Steps.count("bytes_parsed", size.bytes());
              pack.getValue().forEach(group -> out.accept(Steps.keyed(group, pack.getKey())));
            });
    return Steps.<String>join("Release", groups, parsed, (group, packs) -> group);
  }
}
