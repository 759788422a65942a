package org.callablecensus.reports.sections;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.FileFlag;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.store.MergedResults;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.LocalPaths;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** The shell commands that give a report again, with no folder of this machine in them. */
public final class ReproducingCommands {
  private static final int WIDTH = 76;
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@%+=:,./-]+");

  private ReproducingCommands() {}

  /** The format is named as {@code --format} names it. */
  static Listing reproducing(Counts counts, String format, @Nullable String title) {
    List<String> lines = new ArrayList<>();
    List<ResultFolder> folders = counts.series().folders();
    folders.stream().map(folder -> wrap(folder.command())).distinct().forEach(lines::addAll);
    List<String> flags = selecting(counts);
    if (title != null) {
      flags.add("--title=" + title);
    }
    boolean writtenByRun =
        folders.size() == 1 && flags.isEmpty() && List.of("md", "html").contains(format);
    if (!writtenByRun) {
      List<String> words = new ArrayList<>(List.of("census", "report"));
      folders.forEach(folder -> words.add(folder.path().toString()));
      words.addAll(List.of("--format", format));
      words.addAll(flags);
      lines.addAll(wrap(words));
    }
    return new Listing(lines);
  }

  /**
   * The commands that count the same snapshots from each folder's lock, into new folders. A folder
   * of an older release has no lock, and is merged as it is.
   */
  static Listing fromLocks(Counts counts) {
    return fromLocks(counts, List.of());
  }

  /** The same commands, ending with a report that has these options. */
  static Listing fromLocks(Counts counts, List<String> reportOptions) {
    List<String> lines = new ArrayList<>();
    List<String> report = new ArrayList<>(List.of("census", "report"));
    List<ResultFolder> folders = counts.series().folders();
    for (int i = 0; i < folders.size(); i++) {
      ResultFolder folder = folders.get(i);
      String given = folder.path().toString();
      String again = folders.size() == 1 ? "again" : "again/" + (i + 1);
      if (folder.hasLock()) {
        Path lock = Path.of(LocalPaths.hideInWord(given), ResultFolder.LOCK);
        List<String> run = new ArrayList<>(List.of("census", "run", lock.toString()));
        run.addAll(optionsThatChangeRows(folder.command()));
        run.addAll(List.of("--out", again));
        lines.addAll(wrap(run));
      }
      report.add(folder.hasLock() ? again : given);
    }
    List<String> flags = selecting(counts);
    flags.addAll(reportOptions);
    if (folders.size() > 1 || !flags.isEmpty()) {
      report.addAll(flags);
      lines.addAll(wrap(report));
    }
    return new Listing(lines);
  }

  /** The options of a run that its lock does not stand in for. */
  private static List<String> optionsThatChangeRows(List<String> command) {
    List<String> options = new ArrayList<>();
    for (int i = 0; i < command.size(); i++) {
      String word = command.get(i);
      if (word.matches("(?s)--(proposal|max-file-size)(=.*)?")) {
        options.addAll(
            command.subList(i, Math.min(command.size(), word.contains("=") ? i + 1 : i + 2)));
      }
    }
    return options;
  }

  /** The options of {@code report} and {@code query} that choose the same files and snapshots. */
  public static List<String> selecting(Counts counts) {
    List<String> flags = new ArrayList<>();
    Stream.of(FileFlag.values())
        .filter(kind -> counts.included().contains(kind) != kind.countsByDefault())
        .forEach(kind -> flags.add(kind.flag()));
    MergedResults.Filters filters = counts.series().filters();
    filters.repositories().forEach(name -> flags.add("--repository=" + name));
    filters.excluded().forEach(name -> flags.add("--exclude-repository=" + name));
    filters.labels().forEach(label -> flags.add("--label=" + label));
    if (filters.asOf() != null) {
      flags.add("--as-of=" + filters.asOf());
    }
    return flags;
  }

  private static List<String> wrap(List<String> words) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words) {
      String quoted = quote(LocalPaths.hideInWord(word));
      if (line.isEmpty()) {
        line = quoted;
      } else if (line.length() + quoted.length() < WIDTH) {
        line += " " + quoted;
      } else {
        lines.add(line + " \\");
        line = "  " + quoted;
      }
    }
    lines.add(line);
    return lines;
  }

  private static String quote(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches()
        ? word
        : "'" + Printable.line(word).replace("'", "'\\''") + "'";
  }
}
