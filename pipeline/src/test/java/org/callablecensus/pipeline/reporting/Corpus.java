package org.callablecensus.pipeline.reporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.callablecensus.pipeline.testing.SharedResult;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.callablecensus.reports.text.Json;

/** The corpora of these tests. Each goes through {@code census run} once. */
enum Corpus {
  SAMPLE,
  /** Its names, labels, paths and code are markup in one format or another. */
  MARKUP,
  /** One wheel, whose files carry no true date, and a proposal from a file. */
  WHEEL;

  /** The tests cite its lines, so add new code at the end. */
  private static final String WHEEL_SOURCE =
      """
      from typing import Callable, Protocol
      class Hook(Protocol):
          def __call__(self, *, key: int) -> None: ...
      def a(hook: Hook): ...
      def b(hook: Hook): ...
      def c(hook: Hook, done: Callable[[], None]): ...
      def notify(send: Callable[..., None]):
          send("done", urgent=True)
      def replay(task: Callable[..., None], path):
          options = load(path)
          task(**options)
      def unused(idle: Callable[..., None]):
          return 1
      def retried(func):
          def wrapper(*args, attempts=3, **kwargs):
              return func(*args, **kwargs)
          return wrapper
      def logged(func):
          def wrapper(*args, **kwargs):
              return func(*args, **kwargs)
          return wrapper
      def configured(func):
          def wrapper(**kwargs):
              return func(debug=True, **kwargs)
          return wrapper
      """;

  static final List<String> MARKUP_TEXTS =
      List.of(
          "</script><img src=x onerror=alert(1)><!--",
          "=1+1|a\\|b `c` ``d`` *e* _f_ ~~g~~ [h](http://i) j@k.org",
          "- 50% $x$ #1 {y} \\input{z} ^^41 & &amp; -- |sub| ref_ :math:`1`::",
          "\033[2J\u009b \u202e @@data@@ {}");

  private static final Map<Corpus, Report> REPORTS = new EnumMap<>(Corpus.class);

  Path result() throws Exception {
    return shared().folder();
  }

  /** What the run printed. */
  String summary() throws Exception {
    return shared().summary();
  }

  private SharedResult shared() throws Exception {
    return switch (this) {
      case SAMPLE -> SharedResult.sample();
      case MARKUP -> SharedResult.of("markup", Corpus::writeMarkupCorpus);
      case WHEEL -> SharedResult.of("wheel", Corpus::writeWheel, "--proposal", writeProposal());
    };
  }

  Report report() throws Exception {
    if (!REPORTS.containsKey(this)) {
      try (Results results = Results.open(List.of(result()))) {
        REPORTS.put(this, Report.of(results, FileSelection.DEFAULT));
      }
    }
    return REPORTS.get(this);
  }

  /** The text of every cell of a report in JSON, by table. */
  static Map<String, List<List<String>>> tables(String json) throws IOException {
    Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> table :
        Json.MAPPER.readTree(json).get("tables").properties()) {
      List<List<String>> rows = new ArrayList<>();
      table.getValue().get("rows").forEach(row -> rows.add(cells(row)));
      tables.put(table.getKey(), rows);
    }
    return tables;
  }

  Map<String, List<List<String>>> tables() throws Exception {
    return tables(report().render(ReportFormat.JSON));
  }

  private static List<String> cells(JsonNode row) {
    return row.properties().stream().map(cell -> cell.getValue().get("text").asText()).toList();
  }

  private static Path writeWheel(Path folder) throws IOException {
    Path wheel = folder.resolve("hooks-1.0-py3-none-any.whl");
    Map<String, String> files =
        Map.of(
            "hooks.py",
            WHEEL_SOURCE,
            "hooks-1.0.dist-info/METADATA",
            "Name: hooks\nVersion: 1.0\n");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(wheel))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(1980, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return wheel;
  }

  private static Path writeProposal() throws IOException {
    return Files.writeString(
        Files.createDirectories(Tools.WORK).resolve("def_arrow.toml"),
        """
        name = "def_arrow"
        description = "An arrow after def"
        like = "shorthand"
        template = "{async}def ({parameters}) -> {returns}"
        """);
  }

  private static Path writeMarkupCorpus(Path corpus) throws Exception {
    StringBuilder manifest = new StringBuilder();
    for (int i = 0; i < MARKUP_TEXTS.size(); i++) {
      String text = MARKUP_TEXTS.get(i);
      // A slash makes folders, and a JVM in the C locale can name no file outside ASCII.
      String path = text.replace("//", "/").replaceAll("[^\\x00-\\x7f]", "");
      Path file = corpus.resolve(i + "/" + path + ".py");
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          """
          from typing import Callable, Literal
          def run(f: Callable[[Literal[r"%1$s"]], None]):
              f(key=r"%1$s")
          """
              .formatted(text));
      Files.writeString(corpus.resolve(i + "/" + path + "-broken.py"), "x = 1 r'" + text + "'");
      String quoted = '"' + text.replace("\\", "\\\\").replace("\033", "\\u001b") + '"';
      manifest.append(
          "[[repository]]\nname = %s\nlabel = %s\npath = \"%s\"\n".formatted(quoted, quoted, i));
    }
    Files.writeString(corpus.resolve("corpus.toml"), manifest);
    return corpus;
  }
}
