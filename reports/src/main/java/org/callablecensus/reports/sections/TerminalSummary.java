package org.callablecensus.reports.sections;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.ColumnLayout;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;

/** The one screen with which a run ends. Without its warnings, it fits 24 lines of 80 columns. */
public final class TerminalSummary {
  private static final int UNPARSED_SHOWN = 3;

  /** As many words as fit 80 columns, or one word that does not. */
  private static final Pattern LINE = Pattern.compile("(\\S.{0,79}|\\S+)(?: +|$)");

  private TerminalSummary() {}

  public static String of(Counts counts, Path folder) {
    Panel latest = counts.latest();
    List<String> lines = new ArrayList<>(wrap(CorpusDescription.inBrief(counts)));
    if (Opening.HEADLINES.stream().anyMatch(headline -> headline.total(latest) > 0)) {
      lines.addAll(headlines(latest));
    }
    lines.add("");
    Opening.explanation(latest).forEach(sentence -> lines.addAll(wrap(sentence.plain())));
    lines.add("");
    lines.addAll(wrap(totals(latest)));
    List<String> warnings = warnings(counts);
    if (!warnings.isEmpty()) {
      lines.add("");
      lines.addAll(warnings);
    }
    lines.add("");
    lines.add("Open report.md or index.html (the dashboard) in " + folder);
    return String.join("\n", lines.stream().map(Printable::line).toList()) + "\n";
  }

  private static List<String> headlines(Panel latest) {
    List<List<String>> rows = new ArrayList<>();
    for (Label need : Opening.NEEDED.labels()) {
      List<String> row =
          new ArrayList<>(List.of(need.text(), Objects.toString(need.example(), "")));
      for (Figure headline : Opening.HEADLINES) {
        boolean hasPart = headline.labels().contains(need);
        row.add(hasPart ? headline.fraction(latest, need.id()).percent() : "");
      }
      rows.add(row);
    }
    List<String> header = new ArrayList<>(List.of("", ""));
    List<String> totals = new ArrayList<>(List.of("Number of types", ""));
    for (Figure headline : Opening.HEADLINES) {
      header.add("  " + headline.title());
      totals.add(Numbers.count(headline.total(latest)));
    }
    rows.add(totals);
    return table(header, rows);
  }

  private static String totals(Panel latest) {
    return "Found %s, %s and %s."
        .formatted(
            Numbers.count(
                total(latest, "annotations"), "Callable annotation", "Callable annotations"),
            Numbers.count(total(latest, "protocols"), "protocol", "protocols"),
            Numbers.count(total(latest, "calls"), "call of a callback", "calls of callbacks"));
  }

  private static long total(Panel latest, String figure) {
    return Catalogue.figure(figure).total(latest);
  }

  private static List<String> warnings(Counts counts) {
    List<String> lines = new ArrayList<>();
    CorpusDescription.mixedMethods(counts)
        .ifPresent(text -> lines.addAll(wrap("Warning: " + text)));
    new Dominance(counts.latest())
        .headlineWarnings()
        .forEach(text -> lines.addAll(wrap(text.plain())));
    leftOut(counts.latest()).ifPresent(text -> lines.addAll(wrap(text)));
    counts.unparsedFiles().stream()
        .limit(UNPARSED_SHOWN)
        .map(file -> "  " + file.repository() + "/" + file.path() + ": " + file.message())
        .forEach(line -> lines.add(Example.clip(line)));
    for (ResultFolder.Failure failure : counts.series().failures()) {
      lines.add("Not read: " + failure.repository() + ": " + failure.message());
    }
    return lines;
  }

  private static Optional<String> leftOut(Panel latest) {
    Figure files = Catalogue.figure("files");
    List<String> reasons = new ArrayList<>();
    long total = 0;
    for (Label reason : Catalogue.words("left_out")) {
      long count = files.fraction(latest, reason.id()).numerator();
      if (count > 0) {
        reasons.add(reason.text() + ": " + Numbers.count(count));
        total += count;
      }
    }
    return total == 0
        ? Optional.empty()
        : Optional.of(
            "Warning: %s not counted (%s)."
                .formatted(
                    Numbers.count(total, "other file was", "other files were"),
                    String.join(", ", reasons)));
  }

  private static List<String> wrap(String sentence) {
    return LINE.matcher(Printable.line(sentence)).results().map(line -> line.group(1)).toList();
  }

  private static List<String> table(List<String> header, List<List<String>> rows) {
    ColumnLayout layout = new ColumnLayout(header, rows, column -> column >= 2);
    return Stream.concat(Stream.of(header), rows.stream())
        .map(row -> layout.line(row).stripTrailing())
        .toList();
  }
}
