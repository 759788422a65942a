package org.callablecensus.pipeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.callablecensus.reports.QueryFormat;
import org.callablecensus.reports.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "query",
    description = "Runs SQL over the tables of one or more results.",
    footer = {
      "",
      "The SQL is DuckDB's. The tables are snapshots, files, callables,",
      "protocols, callbacks, call_sites, wrappers, passed, spellings and type_forms. They hold",
      "every row, also of the files that reports leave out. More views:",
      "  changes       callbacks that two successive snapshots declare differently",
      "  needed_types  the types that someone would have to write, in the files that count",
      "  headline_callables, headline_protocols, headline_calls, headline_types, headline_wrappers",
      "                exactly the rows behind the report's figures, each with a permalink",
      "",
      "Examples:",
      "  census query results \"SELECT form, count(*) FROM callables GROUP BY form\"",
      "  census query results \"FROM protocols WHERE 'overloaded' IN features\" --format jsonl",
      "  census query results \"FROM headline_types WHERE reason = 'keywords'\" --exclude-tests",
      "  census query january february \"FROM changes\"",
      "  census query results \"DESCRIBE call_sites\""
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class QueryCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
  Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "[DIR...] SQL",
      hideParamSyntax = true,
      description = "More result folders, which merge as in census report, and then the query.")
  List<String> rest;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), csv or jsonl.")
  QueryFormat format = QueryFormat.TABLE;

  @Mixin SelectionOptions selection;

  @Override
  public Integer call() throws IOException {
    List<Path> folders = new ArrayList<>(List.of(folder));
    for (String word : rest.subList(0, rest.size() - 1)) {
      if (!Files.exists(Path.of(word))) {
        throw new ParameterException(
            spec.commandLine(), word + " does not exist. If it is SQL, put the query in quotes.");
      }
      folders.add(Path.of(word));
    }
    PrintWriter out = spec.commandLine().getOut();
    try (Results results = Results.open(folders, selection.snapshots())) {
      results
          .warnings(selection.files())
          .forEach(text -> Errors.say(spec.commandLine().getErr(), "warning: " + text));
      results.query(rest.get(rest.size() - 1), selection.files(), format, out);
    }
    return StandardOutput.statusOf(out);
  }
}
