package org.callablecensus.pipeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.sources.CorpusLock;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes the report or the dashboard of one or more results.",
    footer = {
      "",
      "Examples:",
      "  census report results --table needed_types --format rst",
      "  census report results --proposal unpack --format rst",
      "  census report results --exclude-tests --out figures.tex",
      "  census report runs/2026-* --exclude-repository retired --out trend.html"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description =
          "Result folders, which are merged. If several have a repository at the same date, the"
              + " last folder counts.")
  List<Path> folders;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "md, rst, latex, csv, json or html (the dashboard). Default: by the extension of --out,"
              + " or md.")
  @Nullable ReportFormat format;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "PATH",
      description = "The file to write. Default: standard output.")
  @Nullable Path out;

  @Option(
      names = "--table",
      paramLabel = "KEY",
      description =
          "Write only this table, with its corpus and date. Repeatable. The report's contents list the keys.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--proposal",
      paramLabel = "NAME",
      description =
          "Write the case for this proposal on about a page, instead of the report. For example, unpack"
              + " is PEP 821 and shorthand is PEP 677. The table proposal_gain lists all names.")
  @Nullable String proposal;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title of the report or the dashboard.")
  @Nullable String title;

  @Mixin SelectionOptions selection;

  @Override
  public Integer call() throws IOException {
    if (out != null && Files.isDirectory(out)) {
      throw new ParameterException(
          spec.commandLine(), "--out names the file to write, and " + out + " is a folder.");
    }
    if (out != null && isPartOfAResult(out)) {
      throw new ParameterException(
          spec.commandLine(), out + " is part of a result; give --out another file.");
    }
    ReportFormat chosen = format != null ? format : formatByExtension();
    if (proposal != null && !tables.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "give --proposal or --table, but not both.");
    }
    if (chosen == ReportFormat.HTML && (proposal != null || !tables.isEmpty())) {
      String option = proposal != null ? "--proposal" : "--table";
      throw new ParameterException(
          spec.commandLine(), option + " needs a text format: md, rst, latex, csv or json.");
    }
    Report report;
    try (Results results = Results.open(folders, selection.snapshots())) {
      report = Report.of(results, selection.files());
    }
    report.warnings().forEach(text -> Errors.say(spec.commandLine().getErr(), "warning: " + text));
    String text = render(title == null || title.isBlank() ? report : report.titled(title), chosen);
    if (out == null) {
      PrintWriter stdout = spec.commandLine().getOut();
      stdout.write(text);
      return StandardOutput.statusOf(stdout);
    }
    OutputFile.replace(out, text);
    return ExitCode.OK;
  }

  private String render(Report report, ReportFormat chosen) {
    if (proposal == null && tables.isEmpty()) {
      return report.render(chosen);
    }
    try {
      return proposal != null
          ? report.renderProposal(chosen, proposal)
          : report.render(chosen, tables);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  /** A result's report and dashboard can be written again, but not its record, lock or tables. */
  private static boolean isPartOfAResult(Path file) {
    String name = Folders.name(file);
    return Files.exists(file)
        && (name.endsWith(".parquet")
            || (List.of("run.json", CorpusLock.NAME).contains(name)
                && Files.isDirectory(file.resolveSibling("tables"))));
  }

  private ReportFormat formatByExtension() {
    String name = out == null ? "" : out.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".rst" -> ReportFormat.RST;
      case ".tex" -> ReportFormat.LATEX;
      case ".csv" -> ReportFormat.CSV;
      case ".json" -> ReportFormat.JSON;
      case ".html", ".htm" -> ReportFormat.HTML;
      case ".pdf", ".docx", ".xlsx" ->
          throw new ParameterException(
              spec.commandLine(),
              "no format gives a file like " + out + "; choose one with --format.");
      default -> ReportFormat.MD;
    };
  }
}
