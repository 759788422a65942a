package org.callablecensus.pipeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.readers.ReaderSettings;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.ProposalFile;
import org.callablecensus.pipeline.driver.Census;
import org.callablecensus.pipeline.driver.Engine;
import org.callablecensus.pipeline.driver.Request;
import org.callablecensus.pipeline.storage.result.RunRecord;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** {@code census run}. */
@Command(
    name = "run",
    description =
        "Counts the callbacks in Python code, and writes tables, a report and a dashboard.",
    customSynopsis = "census run SOURCE... [--out DIR] [OPTION...]",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  census run path/to/typeshed path/to/django --out results",
      "  census run https://github.com/python/typeshed --every quarter --since 2019-01-01",
      "  census run pypi:attrs pypi:django==3.2 downloads/*.whl",
      "  census run results/corpus.lock.toml --out again",
      "  census run corpus.toml --runner flink --flink-master flink:8081 --out /mnt/nfs/results"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description =
          "A folder, a Python file, a git repository or URL, an archive (wheel, sdist, zip),"
              + " pypi:NAME[==VERSION], or a manifest: a TOML file that lists sources, such as a"
              + " result's corpus.lock.toml.")
  private List<String> sources;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      defaultValue = "census-results",
      description = "The result folder (default: ${DEFAULT-VALUE}). An earlier result is replaced.")
  private Path out;

  @Option(
      names = "--proposal",
      paramLabel = "FILE",
      description =
          "Also spell each type in a syntax of your own, which this TOML file describes. Repeatable.")
  private List<Path> proposals = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Exit with status 1 if any file cannot be read or parsed.")
  private boolean strict;

  @Option(
      names = "--require-all",
      description = "Write no result, and leave an earlier one as it is, if any source fails.")
  private boolean requireAll;

  @Option(
      names = "--no-reports",
      description = "Write only the tables. census report can make the report and dashboard later.")
  private boolean noReports;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show the logs of Beam and the other libraries.")
  private boolean verbose;

  @Mixin private CorpusOptions corpus;
  @Mixin private CacheOptions cache;
  @Mixin private EngineOptions engine;
  @Unmatched private List<String> unmatched = new ArrayList<>();

  @Override
  public Integer call() {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", verbose ? "info" : "off");
    CommandLine command = spec.commandLine();
    PrintWriter err = command.getErr();
    Request request = request(command);
    Census.Outcome outcome;
    try (Display display = new Display(err, !verbose, request.sources().size())) {
      outcome = Census.run(request, display);
    } catch (IOException | UncheckedIOException e) {
      String reason = Causes.describe(e instanceof IOException ? e : Causes.root(e));
      throw CensusException.failure(
          "the result was not written to " + out + ": " + reason + ".", e);
    }
    command.getOut().print(outcome.summary());
    command.getOut().flush();

    RunRecord record = outcome.record();
    if (!record.failures().isEmpty()) {
      List<String> names = record.failures().stream().map(Failure::repository).distinct().toList();
      Errors.say(err, "the result is incomplete for " + String.join(", ", names) + ".");
    }
    long leftOut = record.counts().filesLeftOut();
    if (strict && leftOut > 0) {
      Errors.say(err, "--strict: " + leftOut + " of the files could not be analysed.");
      return ExitCode.SOFTWARE;
    }
    return record.failures().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Request request(CommandLine command) {
    Engine chosen = engine.engine(command, unmatched);
    History history = corpus.history();
    Stream<String> words =
        spec.root().commandLine().getParseResult().originalArgs().stream()
            .map(Credentials::removeFromArgument);
    return new Request(
        Stream.concat(Stream.of("census"), words).toList(),
        corpus.sources(sources),
        new ReaderSettings(cache.folder(), history, cache.downloadBytes()),
        corpus.maxFileBytes(),
        ProposalFile.readAll(proposals),
        out,
        requireAll,
        !noReports,
        engine.work(),
        cache.bytes(),
        chosen);
  }
}
