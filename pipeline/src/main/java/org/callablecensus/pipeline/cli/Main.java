package org.callablecensus.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;
import org.callablecensus.pipeline.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code census} command. Subcommands inherit {@code --help} and {@code --version}. */
@Command(
    name = "census",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Counts how Python code types and calls its callbacks.",
    subcommands = {
      RunCommand.class,
      SampleCommand.class,
      ReportCommand.class,
      QueryCommand.class,
      SpellCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private static final String[] EXAMPLES = {
    "",
    "Examples:",
    "  census run path/to/typeshed path/to/django --out results",
    "  census sample top-pypi-packages.csv --top 100 > corpus.toml",
    "  census report results --format rst",
    "  census query results \"SELECT form, count(*) FROM callables GROUP BY form\"",
    "  census spell \"Callable[[int, str], bool]\"",
    "",
    "Exit status: 0 if done, 1 if it failed in whole or in part, 2 if the command was wrong."
  };

  private Main() {}

  public static void main(String[] args) {
    // Libraries read these defaults, and no result may depend on where it was made.
    Locale.setDefault(Locale.ROOT);
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    PrintWriter err = writer(FileDescriptor.err);
    LastResort lastResort = new LastResort(err);
    Thread.setDefaultUncaughtExceptionHandler(lastResort);
    lastResort.exit(execute(writer(FileDescriptor.out), err, args));
  }

  /** Runs a command, which writes through its {@code CommandLine}'s getOut() and getErr(). */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine census =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Errors::wrongUsage)
            .setExecutionExceptionHandler((thrown, command, parsed) -> Errors.failed(thrown, err));
    census.getCommandSpec().usageMessage().footer(EXAMPLES);
    try {
      return census.execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"census " + Product.version()};
    }
  }
}
