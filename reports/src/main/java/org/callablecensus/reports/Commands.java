package org.callablecensus.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.callablecensus.reports.Document.Listing;

/** The shell commands that give a report again. */
final class Commands {
  private static final int WIDTH = 76;
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@%+=:,./-]+");

  private Commands() {}

  static Listing reproducing(Counts counts, ReportFormat format) {
    List<String> lines = new ArrayList<>();
    counts.folders().forEach(folder -> lines.addAll(wrap(folder.command())));
    boolean writtenByRun =
        counts.folders().size() == 1
            && counts.selection().equals(FileSelection.DEFAULT)
            && (format == ReportFormat.MD || format == ReportFormat.HTML);
    if (!writtenByRun) {
      lines.addAll(wrap(reportCommand(counts, format)));
    }
    return new Listing(lines);
  }

  private static List<String> reportCommand(Counts counts, ReportFormat format) {
    List<String> words = new ArrayList<>(List.of("census", "report"));
    counts.folders().forEach(folder -> words.add(folder.path().toString()));
    words.add("--format");
    words.add(format.name().toLowerCase(Locale.ROOT));
    FileSelection selection = counts.selection();
    if (selection.vendored()) {
      words.add("--include-vendored");
    }
    if (selection.generated()) {
      words.add("--include-generated");
    }
    if (selection.duplicates()) {
      words.add("--include-duplicates");
    }
    if (!selection.tests()) {
      words.add("--exclude-tests");
    }
    return words;
  }

  private static List<String> wrap(List<String> words) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words) {
      String quoted = quote(word);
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
