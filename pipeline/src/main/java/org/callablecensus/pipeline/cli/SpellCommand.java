package org.callablecensus.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.callablecensus.extractors.Speller;
import org.callablecensus.extractors.Spelling;
import org.callablecensus.extractors.SpellingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code census spell}. */
@Command(
    name = "spell",
    description = "Prints a callable in each proposed syntax, or says why one cannot express it.",
    footer = {
      "",
      "Examples:",
      "  census spell 'Callable[Concatenate[int, P], Awaitable[str]]'",
      "  census spell 'def f(a: int, /, b: str = ...) -> R' --proposal hybrid",
      "  census spell '(int, **P) -> bool'",
      "  census spell - < protocol.py"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SpellCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TEXT",
      description = "A Callable, an arrow, a def or a protocol class; - reads standard input.")
  private String text;

  @Option(
      names = "--proposal",
      paramLabel = "NAME",
      description = "Print only this proposal's spelling; the exit status is 1 if it has none.")
  private @Nullable String proposal;

  @Override
  public Integer call() throws IOException {
    if (proposal != null && !Speller.proposals().contains(proposal)) {
      throw new ParameterException(
          spec.commandLine(),
          "there is no proposal '%s'; choose from %s."
              .formatted(proposal, String.join(", ", Speller.proposals())));
    }
    String source = text.equals("-") ? new String(System.in.readAllBytes(), UTF_8) : text;
    try {
      List<Spelling> spellings = Speller.spell(source);
      return proposal == null
          ? printAll(spellings)
          : printOne(spellings.get(Speller.proposals().indexOf(proposal)));
    } catch (SpellingException e) {
      PrintWriter err = spec.commandLine().getErr();
      Errors.say(err, "line %d, column %d: %s.".formatted(e.line(), e.col(), e.getMessage()));
      String line = e.sourceLine().replace('\t', ' ');
      int before = Math.min(e.col() - 1, line.codePointCount(0, line.length()));
      String lead = Errors.printable(line.substring(0, line.offsetByCodePoints(0, before)));
      err.println("  " + Errors.printable(line));
      err.println("  " + " ".repeat(lead.codePointCount(0, lead.length())) + "^");
      return ExitCode.USAGE;
    }
  }

  private int printAll(List<Spelling> spellings) {
    int width = Speller.proposals().stream().mapToInt(String::length).max().orElse(0) + 2;
    for (Spelling spelling : spellings) {
      String name = spelling.proposal() + " ".repeat(width - spelling.proposal().length());
      String shown = spelling.text() != null ? spelling.text() : "cannot: " + spelling.obstacle();
      spec.commandLine().getOut().println(name + Errors.printable(shown));
    }
    return ExitCode.OK;
  }

  private int printOne(Spelling spelling) {
    if (spelling.text() == null) {
      Errors.say(
          spec.commandLine().getErr(),
          spelling.proposal() + " cannot express this: " + spelling.obstacle() + ".");
      return ExitCode.SOFTWARE;
    }
    spec.commandLine().getOut().println(Errors.printable(spelling.text()));
    return ExitCode.OK;
  }
}
