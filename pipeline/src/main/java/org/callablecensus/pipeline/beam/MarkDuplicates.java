package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.join.CoGbkResult;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TupleTag;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.DuplicateFinder;
import org.callablecensus.pipeline.worker.DuplicateKeys;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.Settings;

/**
 * Finds the duplicates: the files that have a better-ranked copy, exact or near, on the same date.
 * Only files that share their content or a MinHash key are compared. Without this transform, {@code
 * is_duplicate} is false and {@code duplicate_of} is null for every file.
 */
public final class MarkDuplicates
    extends PTransform<PCollection<RepositoryGroup>, PCollection<RepositoryGroup>> {
  private static final long serialVersionUID = 1L;

  private static final TupleTag<DuplicateFinder.Marks> MARKS = new TupleTag<>("marks");

  private final Settings settings;

  public MarkDuplicates(Settings settings) {
    this.settings = settings;
  }

  @Override
  public PCollection<RepositoryGroup> expand(PCollection<RepositoryGroup> parsed) {
    PCollection<KV<String, DuplicateFinder.Marks>> marks =
        parsed
            .apply("ListKeys", ParDo.of(new ListKeysFn(settings)))
            .apply("Partition", GroupByKey.create())
            .apply("Compare", ParDo.of(new CompareFn(settings)));
    return GroupJoin.of(parsed, MARKS, marks).apply("Mark", ParDo.of(new MarkGroupFn()));
  }

  @SuppressWarnings("NullAway.Init") // Beam calls setUp first.
  static final class ListKeysFn extends DoFn<RepositoryGroup, KV<String, DuplicateKeys.Share>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private transient Packs packs;

    ListKeysFn(Settings settings) {
      this.settings = settings;
    }

    @Setup
    public void setUp() {
      packs = new Packs(settings.work());
    }

    @ProcessElement
    public void process(
        @Element RepositoryGroup group, OutputReceiver<KV<String, DuplicateKeys.Share>> out)
        throws IOException {
      WorkArea work = settings.work();
      for (DuplicateKeys.Share share :
          StepMonitor.run(work, () -> DuplicateKeys.list(work, packs, group))) {
        out.output(KV.of(RepositoryGroup.key(group.plan(), share.partition()), share));
      }
    }
  }

  @SuppressWarnings("NullAway.Init") // Beam calls setUp first.
  static final class CompareFn
      extends DoFn<KV<String, Iterable<DuplicateKeys.Share>>, KV<String, DuplicateFinder.Marks>> {
    private static final long serialVersionUID = 1L;
    private final Settings settings;
    private transient Packs packs;

    CompareFn(Settings settings) {
      this.settings = settings;
    }

    @Setup
    public void setUp() {
      packs = new Packs(settings.work());
    }

    @ProcessElement
    public void process(
        @Element KV<String, Iterable<DuplicateKeys.Share>> partition,
        OutputReceiver<KV<String, DuplicateFinder.Marks>> out)
        throws IOException {
      List<DuplicateKeys.Share> shares = GroupJoin.list(partition.getValue());
      WorkArea work = settings.work();
      for (DuplicateFinder.Marks marks :
          StepMonitor.run(work, () -> DuplicateFinder.search(work, packs, shares))) {
        out.output(KV.of(RepositoryGroup.key(shares.get(0).plan(), marks.group()), marks));
      }
    }
  }

  static final class MarkGroupFn extends DoFn<KV<String, CoGbkResult>, RepositoryGroup> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(
        @Element KV<String, CoGbkResult> joined, OutputReceiver<RepositoryGroup> out)
        throws IOException {
      RepositoryGroup group = joined.getValue().getOnly(GroupJoin.GROUP);
      List<DuplicateFinder.Marks> marks = GroupJoin.list(joined.getValue().getAll(MARKS));
      if (marks.size() != group.partitions()) {
        throw new IOException(
            marks.size() + " parts of the search for duplicates ended, not " + group.partitions());
      }
      out.output(
          group.withDuplicates(marks.stream().flatMap(found -> found.extents().stream()).toList()));
    }
  }
}
