package org.callablecensus.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.callablecensus.extractors.CustomProposal;
import org.callablecensus.extractors.Speller;
import org.callablecensus.extractors.Spelling;
import org.callablecensus.extractors.SpellingException;
import org.callablecensus.pipeline.corpus.sources.ProposalFile;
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
      "  census spell '(int, b: str = ...) -> R' --proposal my_syntax.toml",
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
      paramLabel = "NAME|FILE",
      description = {
        "With a name, print only that proposal's spelling; the exit status is 1 if it has none.",
        "With a TOML file, add the proposal that it describes. Repeatable."
      })
  private List<String> proposals = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<CustomProposal> custom =
        ProposalFile.readAll(
            proposals.stream().filter(SpellCommand::isFile).map(Path::of).toList());
    int chosen = chosen(custom);
    String source = text.equals("-") ? new String(System.in.readAllBytes(), UTF_8) : text;
    try {
      List<Spelling> spellings = Speller.spell(source, custom);
      return chosen < 0 ? printAll(spellings) : printOne(spellings.get(chosen));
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

  private static boolean isFile(String proposal) {
    return !proposal.matches("\\w*")
        || (!Speller.proposals().contains(proposal) && Files.isRegularFile(Path.of(proposal)));
  }

  /** The index of the one proposal to print, or -1 for all. */
  private int chosen(List<CustomProposal> custom) {
    List<String> names = proposals.stream().filter(proposal -> !isFile(proposal)).toList();
    List<String> known = new ArrayList<>(Speller.proposals());
    custom.forEach(proposal -> known.add(proposal.name()));
    if (names.size() > 1) {
      throw new ParameterException(spec.commandLine(), "--proposal takes one name at most.");
    } else if (!known.containsAll(names)) {
      throw new ParameterException(
          spec.commandLine(),
          "there is no proposal '%s'; choose from %s."
              .formatted(names.get(0), String.join(", ", known)));
    }
    return names.isEmpty() ? -1 : known.indexOf(names.get(0));
  }

  private int printAll(List<Spelling> spellings) {
    int width = spellings.stream().mapToInt(one -> one.proposal().length()).max().orElse(0) + 2;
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
