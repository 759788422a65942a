package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CALL_SHAPES;
import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.SIZES;
import static org.callablecensus.reports.counts.Query.TESTS;
import static org.callablecensus.reports.counts.Query.WRAPPERS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.ColumnLayout;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;

/** The one screen with which a run ends. */
public final class TerminalSummary {
  private static final int UNPARSED_SHOWN = 3;

  /** As many words as fit 80 columns, or one that does not. */
  private static final Pattern LINE = Pattern.compile("(\\S.{0,79}|\\S+)(?: +|$)");

  private TerminalSummary() {}

  public static String of(Counts counts, Path folder) {
    Panel latest = counts.latest();
    List<String> lines = new ArrayList<>();
    lines.add("Counted " + CorpusDescription.corpus(counts) + ".");
    lines.add("");
    lines.addAll(headlines(latest));
    lines.add("");
    List<Prose> sentences =
        new ArrayList<>(List.of(Findings.reasons(latest), Findings.difference(latest)));
    Prose warnings = Prose.sentences(new Dominance(latest).warnings());
    sentences.add(warnings.equals(Prose.EMPTY) ? warnings : Prose.of("Take care: {}", warnings));
    sentences.forEach(sentence -> lines.addAll(wrap(sentence.plain())));
    lines.add("");
    lines.addAll(shares(latest));
    lines.add("");
    wrappers(latest).ifPresent(lines::add);
    hindsight(latest).ifPresent(lines::add);
    apart(latest).ifPresent(lines::add);
    CorpusDescription.mixedMethods(counts).ifPresent(lines::add);
    lines.add(leftOut(latest));
    counts.unparsedFiles().stream()
        .limit(UNPARSED_SHOWN)
        .map(file -> "  " + file.repository() + "/" + file.path() + ": " + file.message())
        .forEach(line -> lines.add(Example.clip(line)));
    for (ResultFolder.Failure failure : counts.series().failures()) {
      lines.add("Not read: " + failure.repository() + ": " + failure.message());
    }
    lines.add("");
    lines.add("Report:    " + folder.resolve("report.md"));
    lines.add("Dashboard: " + folder.resolve("index.html"));
    lines.add("Tables:    " + folder.resolve("tables"));
    return String.join("\n", lines.stream().map(Printable::line).toList()) + "\n";
  }

  private static List<String> headlines(Panel latest) {
    List<String> header = new ArrayList<>(List.of(""));
    for (Headline headline : Headline.values()) {
      header.add("  " + headline.title() + " (" + Numbers.count(headline.total(latest)) + ")");
    }
    List<List<String>> rows = new ArrayList<>();
    for (Label category : Catalogue.words("categories")) {
      List<String> row = new ArrayList<>(List.of(category.text()));
      for (Headline headline : Headline.values()) {
        Interval interval = headline.interval(latest, category.id());
        String range = headline.range(latest, category.id());
        row.add(interval == null ? range : "%s %12s".formatted(range, interval.plain()));
      }
      rows.add(row);
    }
    return table(header, rows);
  }

  private static List<String> wrap(String sentence) {
    return LINE.matcher(sentence).results().map(line -> line.group(1)).toList();
  }

  private static Optional<String> wrappers(Panel latest) {
    Fraction beyond = latest.fraction(WRAPPERS.share("any", "beyond"));
    return NotCounted.isAll(latest)
        ? Optional.of("Wrappers: not counted")
        : Optional.of("Wrappers that ParamSpec, Concatenate and *Ts cannot type: " + beyond.plain())
            .filter(unused -> beyond.denominator() > 0);
  }

  private static List<String> shares(Panel latest) {
    List<String> header = new ArrayList<>(List.of("", "Total"));
    Catalogue.words("categories").forEach(category -> header.add(category.text()));
    List<List<String>> rows = new ArrayList<>();
    for (Label population : Catalogue.words("populations")) {
      if (!population.id().equals("callbacks")) {
        rows.add(row(latest, population.text(), id -> CATEGORIES.share(population.id(), id)));
      }
    }
    if (latest.count(TESTS.key("outside", Key.ALL))
        < latest.count(CATEGORIES.key("calls", Key.ALL))) {
      rows.add(row(latest, " not in tests", CallSections::withoutTests));
    }
    return table(header, rows);
  }

  /** The total stands once in each row, so that large counts still fit 80 columns. */
  private static List<String> row(Panel latest, String name, Function<String, Measure> measure) {
    long total = latest.count(measure.apply(Key.ALL).denominator());
    List<String> row = new ArrayList<>(List.of(name, Numbers.count(total)));
    for (Label category : Catalogue.words("categories")) {
      Fraction share = latest.fraction(measure.apply(category.id()));
      String percent = share.percent();
      row.add("  " + Numbers.count(share.numerator()) + " ".repeat(7 - percent.length()) + percent);
    }
    return row;
  }

  private static List<String> table(List<String> header, List<List<String>> rows) {
    ColumnLayout layout = new ColumnLayout(header, rows, column -> column > 0);
    return Stream.concat(Stream.of(header), rows.stream())
        .map(row -> layout.line(row).stripTrailing())
        .toList();
  }

  private static Optional<String> hindsight(Panel latest) {
    long typed = ChangeSections.typed(latest);
    Fraction same = latest.fraction(ChangeSections.verdict("same"));
    String line = "Loose or unannotated, and typed later: " + Numbers.count(typed);
    return Optional.of(line + (same.denominator() == 0 ? "" : "; as inferred: " + same.plain()))
        .filter(unused -> typed > 0);
  }

  private static Optional<String> apart(Panel latest) {
    long classes = calls(latest, "class");
    long lookups = calls(latest, "lookup");
    String line = "Calls of classes, counted apart: " + Numbers.count(classes);
    return Optional.of(line + (lookups == 0 ? "" : "; of lookups: " + Numbers.count(lookups)))
        .filter(unused -> classes + lookups > 0);
  }

  private static long calls(Panel latest, String shape) {
    return latest.count(
        List.of(CALL_SHAPES.key("declared", shape), CALL_SHAPES.key("undeclared", shape)));
  }

  private static String leftOut(Panel latest) {
    List<String> reasons = new ArrayList<>();
    for (Label reason : Catalogue.words("left_out")) {
      long files = latest.count(SIZES.key("files", reason.id()));
      if (files > 0) {
        reasons.add(reason.text() + " " + Numbers.count(files));
      }
    }
    long found = latest.count(SIZES.key("files", Key.ALL));
    return reasons.isEmpty()
        ? "Files left out: none"
        : "Files left out: %s of %s (%s)"
            .formatted(
                Numbers.count(found - latest.count(CorpusDescription.FILES)),
                Numbers.count(found),
                String.join(", ", reasons));
  }
}
