package org.callablecensus.pipeline.testing;

import java.nio.file.Path;
import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.pipeline.beam.ClassifySnapshots;
import org.callablecensus.pipeline.beam.ExtractFacts;
import org.callablecensus.pipeline.beam.MarkDuplicates;
import org.callablecensus.pipeline.beam.ReadSnapshots;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;

/**
 * The example of docs/library.md, which {@code TransformsTest} runs and holds equal to the page.
 */
public final class LibraryExample {
  private LibraryExample() {}

  /** What the example makes. */
  public record Outputs(
      PCollection<KV<String, Long>> forms, PCollection<Corpus.Failure> failures) {}

  public static Outputs build(Pipeline pipeline, List<String> sources, String work, Path cache) {
    // The example starts.
    Settings settings = Settings.in(work, cache);
    ReadSnapshots.Result read = pipeline.apply(ReadSnapshots.from(sources, settings));
    PCollection<RowFile> counted =
        read.repositories()
            .apply(new ExtractFacts(settings))
            .apply(new MarkDuplicates(settings))
            .apply(new ClassifySnapshots(settings));

    PCollection<KV<Snapshot, CallableRow>> callables =
        counted.apply(ClassifySnapshots.rowsOf(CallableRow.class, settings));
    PCollection<KV<String, Long>> forms =
        callables
            .apply(
                MapElements.into(TypeDescriptors.strings())
                    .via(row -> row.getKey().repository() + " " + row.getValue().form()))
            .apply(Count.perElement());
    PCollection<Corpus.Failure> failures = read.failures();
    // The example ends.
    return new Outputs(forms, failures);
  }
}
