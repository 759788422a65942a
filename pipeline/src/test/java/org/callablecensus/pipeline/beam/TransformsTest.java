package org.callablecensus.pipeline.beam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.Fixtures.module;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.apache.beam.sdk.runners.TransformHierarchy;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.testing.TestPipeline;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Filter;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.SerializableFunction;
import org.apache.beam.sdk.transforms.Values;
import org.apache.beam.sdk.util.construction.PipelineTranslation;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.apache.commons.lang3.SerializationUtils;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.storage.tables.FileRow;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.LibraryExample;
import org.callablecensus.pipeline.worker.RepositoryGroup;
import org.callablecensus.pipeline.worker.RowFile;
import org.callablecensus.pipeline.worker.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The transforms in a user's own pipeline, on Beam's DirectRunner with all its checks. */
class TransformsTest {
  @TempDir Path temp;

  /** It is a rule of JUnit 4, and outside one cannot check that it was run. */
  private final TestPipeline pipeline = TestPipeline.create().enableAbandonedNodeEnforcement(false);

  private Settings settings() {
    return Settings.in(temp.resolve("work").toString(), temp.resolve("cache"));
  }

  private PCollection<RowFile> count(Settings settings, Object... sources) {
    return pipeline
        .apply(ReadSnapshots.from(Stream.of(sources).map(Object::toString).toList(), settings))
        .repositories()
        .apply(new ExtractFacts(settings))
        .apply(new MarkDuplicates(settings))
        .apply(new ClassifySnapshots(settings));
  }

  private static <T> PCollection<String> shown(
      String name, PCollection<T> input, SerializableFunction<T, String> show) {
    return input.apply(name, MapElements.into(TypeDescriptors.strings()).via(show));
  }

  private static Map<String, Long> metrics(PipelineResult result) {
    Map<String, Long> metrics = new HashMap<>();
    result
        .metrics()
        .queryMetrics(
            MetricsFilter.builder().addNameFilter(MetricNameFilter.inNamespace("census")).build())
        .getCounters()
        .forEach(counter -> metrics.put(counter.getName().getName(), counter.getCommitted()));
    return metrics;
  }

  @Test
  void theExampleGivesRowsAndFailuresAndMetrics() throws Exception {
    GitRepository lib = GitRepository.create(temp.resolve("lib"));
    lib.commit("2020-01-01T00:00:00Z", "a.py", module("a"), "bad.py", "(");
    Path app = write(temp.resolve("app"), "a.py", module("a"), "b.py", module("b"));
    List<String> sources =
        List.of(app.toString(), "file://" + lib.path(), "file://" + temp.resolve("gone.git"));

    LibraryExample.Outputs outputs =
        LibraryExample.build(pipeline, sources, temp + "/work", temp.resolve("cache"));
    PAssert.that(outputs.forms())
        .containsInAnyOrder(List.of(KV.of("app POSITIONAL", 2L), KV.of("lib POSITIONAL", 1L)));
    PAssert.that(shown("Names", outputs.failures(), one -> one.repository()))
        .containsInAnyOrder("gone");

    assertThat(metrics(pipeline.run()))
        .containsEntry("sources_read", 2L)
        .containsEntry("sources_failed", 1L)
        .containsEntry("files", 4L)
        .containsEntry("bytes", 3L * module("a").length() + 1)
        .containsEntry("files_parsed", 4L) // The driver and the worker each bring a.py.
        .containsEntry("files_left_out", 1L);
  }

  @Test
  void theExampleIsTheOneInTheDocs() throws IOException {
    String source =
        Files.readString(
            Path.of("src/test/java", LibraryExample.class.getName().replace('.', '/') + ".java"));
    String example = source.split(" *// The example (starts|ends)\\.\n", -1)[1];

    assertThat(Path.of("../docs/library.md"))
        .content()
        .contains("```java\n" + example.replaceAll("(?m)^ {4}", "") + "```");
  }

  @Test
  void typedRowsKnowDuplicatesAndJoinByTheirIds() throws IOException {
    Settings settings = settings();
    Path one = write(temp.resolve("one"), "longer.py", module("ü"));
    PCollection<RowFile> rows =
        count(settings, one, write(temp.resolve("two"), "m.py", module("ü")));

    PAssert.that(
            shown(
                "Files",
                rows.apply(ClassifySnapshots.rowsOf(FileRow.class, settings)),
                file -> file.getKey().repository() + " " + file.getValue().isDuplicate()))
        .containsInAnyOrder("one true", "two false");
    PCollection<KV<Snapshot, CallbackRow>> callbacks =
        rows.apply(ClassifySnapshots.rowsOf(CallbackRow.class, settings));
    PAssert.that(shown("Owners", callbacks, row -> row.getValue().function()))
        .containsInAnyOrder("apply_ü", "apply_ü");
    PCollection<String> ids =
        PCollectionList.of(shown("Ids", callbacks, row -> row.getValue().callbackId()))
            .and(
                shown(
                    "CalledIds",
                    rows.apply(ClassifySnapshots.rowsOf(CallSiteRow.class, settings)),
                    row -> row.getValue().callbackId()))
            .apply(Flatten.pCollections());
    PAssert.that(ids)
        .satisfies(
            all -> {
              assertThat(all).hasSize(4);
              assertThat(Set.copyOf(GroupJoin.list(all))).hasSize(2);
              return null;
            });
    PAssert.that(
            shown(
                "Parts",
                rows.apply(new WriteTables(settings)),
                receipt ->
                    receipt.parts().stream()
                            .filter(part -> part.table().equals("callables"))
                            .findAny()
                            .orElseThrow()
                            .rows()
                        + " row"))
        .containsInAnyOrder("1 row", "1 row");
    pipeline.run();
  }

  @Test
  void rowsThatTheRunnerLostGiveNoReceipt() throws IOException {
    Settings settings = settings().withParallelism(2);
    count(settings, write(temp.resolve("a"), "a.py", ""), write(temp.resolve("b"), "b.py", ""))
        .apply(Filter.by(file -> file.batch().group() == 0))
        .apply(new WriteTables(settings));

    assertThatThrownBy(pipeline::run).hasRootCauseMessage("no rows of group 1 arrived");
    assertThat(Folders.list(Path.of(settings.work().location())))
        .noneMatch(file -> file.toString().endsWith(".parquet"));
  }

  @Test
  void noPasswordIsInTheJobGraphOrTheWorkArea() throws Exception {
    String url = "file://me:hunter2@" + temp.resolve("gone.git");
    count(settings(), url, write(temp.resolve("app"), "a.py", module("a")));

    // A runner compresses the functions, which would hide a password from this search.
    StringBuilder graph = new StringBuilder(PipelineTranslation.toProto(pipeline).toString());
    pipeline.traverseTopologically(
        new Pipeline.PipelineVisitor.Defaults() {
          @Override
          public void visitPrimitiveTransform(TransformHierarchy.Node node) {
            if (node.getTransform() instanceof ParDo.MultiOutput<?, ?> parDo) {
              graph.append(new String(SerializationUtils.serialize(parDo.getFn()), UTF_8));
            }
          }
        });
    assertThat(graph.toString()).contains("census-work-").doesNotContain("hunter2", "gone.git");
    List<String> stored = new ArrayList<>();
    for (Path file : Folders.list(Folders.list(temp.resolve("work")).get(0))) {
      stored.add(new String(Files.readAllBytes(file), UTF_8));
    }
    assertThat(String.join("", stored)).contains("gone.git").doesNotContain("hunter2");
  }

  @Test
  void severalReadingsKeepTheirOwnRowsApartOrFlattened() throws IOException {
    Settings settings = settings();
    List<PCollection<RepositoryGroup>> readings = new ArrayList<>();
    for (String name : List.of("one", "two")) {
      List<String> sources = List.of(write(temp.resolve(name), "m.py", module(name)).toString());
      readings.add(pipeline.apply(name, ReadSnapshots.from(sources, settings)).repositories());
    }

    PAssert.that(owners("First", readings.get(0), settings)).containsInAnyOrder("apply_one");
    PAssert.that(owners("Second", readings.get(1), settings)).containsInAnyOrder("apply_two");
    PAssert.that(
            owners("Both", PCollectionList.of(readings).apply(Flatten.pCollections()), settings))
        .containsInAnyOrder("apply_one", "apply_two");
    pipeline.run();
  }

  private static PCollection<String> owners(
      String name, PCollection<RepositoryGroup> groups, Settings settings) {
    PCollection<CallbackRow> callbacks =
        groups
            .apply(name + "Facts", new ExtractFacts(settings))
            .apply(name + "Duplicates", new MarkDuplicates(settings))
            .apply(name + "Classify", new ClassifySnapshots(settings))
            .apply(name + "Rows", ClassifySnapshots.rowsOf(CallbackRow.class, settings))
            .apply(name + "Values", Values.create());
    return shown(name, callbacks, CallbackRow::function);
  }

  @Test
  void aHistoryIsCountedForEachSnapshot() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    app.commit("2020-03-01T00:00:00Z", "a.py", module("a"));
    app.commit("2021-03-01T00:00:00Z", "b.py", module("b"));
    Settings settings =
        settings().withHistory(new History(History.Period.YEAR, null, LocalDate.of(2021, 12, 31)));

    PCollection<KV<Snapshot, Long>> counts =
        count(settings, app.path())
            .apply(ClassifySnapshots.rowsOf(CallableRow.class, settings))
            .apply(Count.perKey());

    PAssert.that(shown("Days", counts, day -> day.getKey().asOf() + " " + day.getValue()))
        .containsInAnyOrder("2020-12-31 1", "2021-12-31 2");
    pipeline.run();
  }

  @Test
  @SuppressWarnings("deprecation") // It must go on working.
  void aLocalPipelineRunsOnBeamsRunner() throws IOException {
    LocalPipeline local = new LocalPipeline(2);
    List<String> sources = List.of(write(temp.resolve("app"), "a.py", module("a")).toString());
    PAssert.that(
            LibraryExample.build(local, sources, temp + "/work", temp.resolve("cache")).forms())
        .containsInAnyOrder(List.of(KV.of("app POSITIONAL", 1L)));

    local.runHere();
  }
}
