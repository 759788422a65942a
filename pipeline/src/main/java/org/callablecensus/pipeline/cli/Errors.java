package org.callablecensus.pipeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.reports.ResultException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a sentence and an exit status. */
final class Errors {
  private static final Pattern HIDDEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  /** A constant, because there may be no memory left to make it with. */
  static final String OUT_OF_MEMORY =
      "census: Java ran out of memory; give it more, as in CENSUS_JAVA_OPTS=-Xmx8g.";

  private Errors() {}

  static int wrongUsage(ParameterException thrown, String[] args) {
    CommandLine command = thrown.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      say(err, String.valueOf(thrown.getMessage()));
      UnmatchedArgumentException.printSuggestions(thrown, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  static int failed(Throwable thrown, PrintWriter err) {
    if (isOutOfMemory(thrown)) {
      err.println(OUT_OF_MEMORY);
    } else if (thrown instanceof CensusException e) {
      say(err, String.valueOf(e.getMessage()));
      return e.exitStatus();
    } else if (thrown instanceof ResultException) {
      // Already printable, and an SQL error points at its place on a line of its own.
      err.println("census: " + thrown.getMessage());
    } else if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      say(err, Causes.describe(Causes.root(thrown)) + ".");
    } else {
      say(err, "this is a bug in Callable Census. Please report it with the lines below:");
      thrown.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  /** A class that ran out of memory while it was set up recalls that only in a message. */
  static boolean isOutOfMemory(Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        || Causes.chain(thrown)
            .anyMatch(
                cause ->
                    cause instanceof OutOfMemoryError
                        || (cause instanceof LinkageError
                            && String.valueOf(cause.getMessage()).contains("OutOfMemoryError")));
  }

  /** Writes one line, in which no file name can drive the terminal and no URL shows a password. */
  static void say(PrintWriter err, String message) {
    err.println("census: " + printable(Credentials.removeFromText(message)));
  }

  /** The text with its control and invisible characters written as escapes. */
  static String printable(String text) {
    return HIDDEN
        .matcher(text)
        .replaceAll(
            hidden -> Matcher.quoteReplacement("\\u%04x".formatted(hidden.group().codePointAt(0))));
  }
}
