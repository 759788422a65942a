package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.callablecensus.pipeline.worker.BatchId;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.RowFile;

/**
 * Fails the job if the runner has lost or doubled a row file. Otherwise it hands the files on, each
 * under the key of its group.
 */
final class CheckRowFiles
    extends PTransform<PCollection<RowFile>, PCollection<KV<String, RowFile>>> {
  private static final long serialVersionUID = 1L;

  @Override
  public PCollection<KV<String, RowFile>> expand(PCollection<RowFile> files) {
    return files
        .apply(
            "KeyByPlan",
            WithKeys.of((RowFile file) -> file.batch().plan())
                .withKeyType(TypeDescriptors.strings()))
        .apply("Gather", GroupByKey.create())
        .apply("Check", ParDo.of(new CheckPlanFn()));
  }

  static final class CheckPlanFn extends DoFn<KV<String, Iterable<RowFile>>, KV<String, RowFile>> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<RowFile>> plan, OutputReceiver<KV<String, RowFile>> out)
        throws IOException {
      List<RowFile> files = GroupJoin.list(plan.getValue());
      BatchId.checkComplete(files.stream().map(RowFile::batch).toList());
      for (RowFile file : files) {
        out.output(KV.of(RepositoryGroup.key(plan.getKey(), file.batch().group()), file));
      }
    }
  }
}
