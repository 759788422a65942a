package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.PROPOSAL_GAIN;
import static org.callablecensus.reports.counts.Query.SILENCED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.FileFlag;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/**
 * The case for one proposal, on about a page. It has no headings, so that an author can paste it
 * under one of their own, such as "Motivation".
 */
public final class ProposalCase {
  private final Counts counts;
  private final Prose name;

  /** The proposal's counts in the repositories that were counted with it, by a method that can. */
  private final Gain gain;

  private final List<Block> blocks = new ArrayList<>();

  private ProposalCase(Counts counts, String proposal, Prose description) {
    this.counts = counts;
    this.name = Prose.of("The proposal {} ({})", Prose.code(proposal), description);
    Panel latest = counts.latest();
    Key beyondCallable = PROPOSAL_GAIN.key("callable", Key.ALL);
    Key counted = PROPOSAL_GAIN.key(proposal, Key.ALL);
    this.gain =
        new Gain(
            latest.where(
                snapshot ->
                    latest.part(List.of(snapshot)).countedSince(Gain.SINCE_METHOD) > 0
                        && snapshot.count(counted) == snapshot.count(beyondCallable)),
            proposal);
  }

  /**
   * Writes the case. For JSON and CSV, the gain and the examples are tables.
   *
   * @param format as {@code --format} names it
   * @throws IllegalArgumentException if the results know no proposal of this name
   */
  public static List<Block> of(Counts counts, String proposal, String format) {
    Map<String, Prose> known = ProposalDescriptions.of(counts);
    Prose description = known.get(proposal);
    if (description == null) {
      throw new IllegalArgumentException(
          "these results have no proposal '%s'. They have: %s. To add your own, give its file to census run --proposal, and its name here."
              .formatted(proposal, String.join(", ", known.keySet())));
    }
    ProposalCase page = new ProposalCase(counts, proposal, description);
    page.corpus();
    boolean isForPrograms = List.of("json", "csv").contains(format);
    if (isForPrograms) {
      page.blocks.add(ProposalSection.table(counts.latest(), Map.of(proposal, description)));
    }
    if (page.gain.panel().size() == 0) {
      page.say(
          "What the proposal {} would gain is not counted in these results, because an older method"
              + " made them, or a run without this proposal. Run the census again to count it.",
          Prose.code(proposal));
    } else {
      page.findings(isForPrograms);
    }
    page.unpinned();
    page.say("To repeat this count:");
    page.blocks.add(
        ReproducingCommands.fromLocks(counts, List.of("--proposal", proposal, "--format", format)));
    return page.blocks;
  }

  private void corpus() {
    List<Prose> sentences = new ArrayList<>();
    List<String> versions =
        counts.series().folders().stream().map(folder -> folder.toolVersion()).distinct().toList();
    sentences.add(
        Prose.of(
            "Callable Census {} read {}",
            Prose.text(String.join(" and ", versions)),
            CorpusDescription.source(counts)));
    counts.series().folders().stream()
        .flatMap(folder -> Stream.ofNullable(folder.description()))
        .distinct()
        .forEach(
            text ->
                sentences.add(
                    Prose.text(
                        "The manifest describes the corpus: "
                            + text.replaceFirst("[^.]$", "$0."))));
    int withTests = counts.latest().having(CorpusDescription.TEST_FILES);
    if (counts.included().contains(FileFlag.TEST)
        && withTests > 0
        && withTests < counts.latest().size()) {
      sentences.add(
          Prose.of("Test files are present in only {} of the repositories.", new Count(withTests)));
    }
    if (!counts.included().contains(FileFlag.TEST) && withTests > 0) {
      sentences.add(
          Prose.text("A call in a test can still show what a callback outside tests needs."));
    }
    if (!counts.failures().isEmpty()) {
      long failed = counts.failures().stream().map(f -> f.repository()).distinct().count();
      sentences.add(Prose.of("{} could not be read.", counted(failed, "source", "sources")));
    }
    blocks.add(new Paragraph(Prose.sentences(sentences)));
    counts.series().warnings().forEach(warning -> say("Warning: {}", Prose.text(warning)));
    int covered = gain.panel().size();
    if (covered > 0 && covered < counts.latest().size()) {
      say(
          "The figures below cover {} of these repositories. The others were counted by an older"
              + " method, or without this proposal.",
          new Count(covered));
    }
  }

  private void unpinned() {
    int folders = counts.latest().where(snapshot -> snapshot.origin().revision() == null).size();
    if (folders > 0) {
      say(
          "No version or commit is known for {}, so repeating the count takes the same local files.",
          folders == counts.latest().size()
              ? Prose.text("this code")
              : Prose.of("{} of the repositories", new Count(folders)));
    }
  }

  private void findings(boolean isForPrograms) {
    Figure needed = Catalogue.figure("needed");
    long types = needed.total(gain.panel());
    if (types == 0) {
      say(
          "No callback in this code is declared as a `Callable` or a protocol, so nothing is gained.");
      return;
    }
    Fraction beyond = new Fraction(gain.count(Key.ALL), types, null);
    say(
        "The callbacks in this code are declared with {}. A type here is a `Callable` annotation or"
            + " a callback protocol, and an alias or a protocol counts once however often it is"
            + " used. Judged by how the code declares and calls its callbacks, today's `Callable`"
            + " cannot spell {} of these types ({}). For another {}, the code does not show what"
            + " they need.",
        counted(types, "type", "types"),
        new Count(beyond.numerator()),
        Prose.text(beyond.percent()),
        new Count(needed.fraction(gain.panel(), "no_evidence").numerator()));
    if (beyond.numerator() > 0) {
      gained();
      missed();
    }
    protocolsAsWritten();
    silenced();
    ProposalExamples examples = new ProposalExamples(gain);
    blocks.addAll(isForPrograms ? List.of(examples.table()) : examples.listings());
  }

  private void gained() {
    Fraction share = gain.share();
    if (share.numerator() == 0) {
      say("{} can spell none of those {}.", name, new Count(share.denominator()));
    } else {
      Cell.Interval interval = share.interval();
      say(
          "{} can spell {} of those {} ({}{}), in {} of the {}.{}{}{}",
          name,
          new Count(share.numerator()),
          new Count(share.denominator()),
          Prose.text(share.percent()),
          Prose.text(interval == null ? "" : ", " + interval.plain()),
          new Count(gain.panel().having(gain.key("gained"))),
          counted(gain.panel().size(), "repository", "repositories"),
          withoutTests(),
          dominance(share),
          tooFewForAnInterval());
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (Label kind : Gain.kinds(gain.panel())) {
      Key key = gain.key("gained_" + kind.id());
      rows.add(
          List.of(
              kind.prose(),
              Prose.of(String.valueOf(kind.explanation())),
              new Count(gain.panel().count(key)),
              new Count(gain.panel().having(key))));
    }
    rows.add(
        List.of(
            Prose.text("All"),
            Prose.EMPTY,
            new Count(share.numerator()),
            new Count(gain.panel().having(gain.key("gained")))));
    if (share.numerator() > 0) {
      List<Column> columns = Column.named("Gain", "Today", "Types", "Repositories");
      blocks.add(new Table("case_gain", "The types that the proposal gains", columns, rows));
    }
  }

  /** The gain that {@code --exclude-tests} would give, if test files count. */
  private Prose withoutTests() {
    Counts withoutTests = counts.withoutTests();
    return withoutTests == null
        ? Prose.EMPTY
        : Prose.of(
            " Without test files, it gains {}.",
            counted(withoutTests.latest().count(gain.key("gained")), "type", "types"));
  }

  private Prose tooFewForAnInterval() {
    int having = gain.panel().having(gain.key(Key.ALL));
    return having >= Estimate.MIN_REPOSITORIES
        ? Prose.EMPTY
        : Prose.of(
            " The share has no confidence interval, because those {} types come from only {}.",
            new Count(gain.count(Key.ALL)),
            counted(having, "repository", "repositories"));
  }

  /** Reviewers who count protocols with a search find more than callbacks are declared with. */
  private void protocolsAsWritten() {
    Figure coverage = Catalogue.figure("protocol_coverage");
    Fraction spelled = coverage.fraction(gain.panel(), gain.proposal());
    if (spelled.denominator() > 0) {
      say(
          "Counted another way, the code defines {}, whether or not a callback uses them. Taken"
              + " exactly as written, with every parameter's name, the proposal can spell {} of"
              + " them, and today's `Callable` can spell {}.",
          counted(spelled.denominator(), "callback protocol", "callback protocols"),
          new Count(spelled.numerator()),
          new Count(coverage.fraction(gain.panel(), "callable").numerator()));
    }
  }

  /** Warns, as the headlines do, where one repository has over a third of the gain. */
  private Prose dominance(Fraction share) {
    Key gained = gain.key("gained");
    SnapshotCounts largest =
        gain.panel().snapshots().stream()
            .max(Comparator.comparingLong(snapshot -> snapshot.count(gained)))
            .orElseThrow();
    long own = largest.count(gained);
    if (gain.panel().size() < 2 || own < 2 || 3 * own <= share.numerator()) {
      return Prose.EMPTY;
    }
    return Prose.of(
        " Note that {} alone has {} of the {}.",
        Prose.code(largest.repository()),
        new Count(own),
        new Count(share.numerator()));
  }

  private void missed() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label obstacle : Catalogue.words("obstacles")) {
      Key key = gain.key("missed_" + obstacle.id());
      if (gain.panel().count(key) > 0) {
        Prose example =
            CitedRow.behind(gain.panel(), key).stream()
                .findFirst()
                .map(CitedRow::source)
                .orElse(Prose.EMPTY);
        rows.add(List.of(obstacle.prose(), new Count(gain.panel().count(key)), example));
      }
    }
    if (rows.isEmpty()) {
      say("It leaves none of them out.");
      return;
    }
    List<Column> columns =
        List.of(
            new Column("obstacle", "What they need"), new Column("Types"), new Column("Example"));
    String caption =
        "The %s that it still cannot spell"
            .formatted(Numbers.count(gain.count("missed"), "type", "types"));
    blocks.add(new Table("case_missed", caption, columns, rows));
  }

  private void silenced() {
    Panel panel = gain.panel();
    long misfits = panel.count(SilencedSection.MISFITS);
    Key removed = SILENCED.key("calls", "removed_by_" + gain.proposal());
    if (misfits == 0) {
      say(
          "The census found no call that does not fit its callback's declared type and is silenced"
              + " with an ignore comment or a `cast`, so it shows none that the proposal would remove.");
      return;
    }
    List<Prose> places =
        CitedRow.behind(panel, removed).stream().limit(3).map(CitedRow::source).toList();
    say(
        "Authors silence a type checker, with an ignore comment or a `cast`, at {} that {} not fit"
            + " the callback's declared type. With the proposal, {} fit{}.",
        counted(misfits, "call", "calls"),
        Prose.text(misfits == 1 ? "does" : "do"),
        howMany(panel.count(removed), misfits),
        places.isEmpty() ? Prose.EMPTY : Prose.of(": see {}", Prose.list(places)));
  }

  private static Prose howMany(long some, long all) {
    if (all == 1) {
      return Prose.text(some == 1 ? "that call would" : "that call would still not");
    }
    return Prose.text(
        (some == 0 ? "none" : some == all ? "all" : Numbers.count(some)) + " of them would");
  }

  private void say(String template, Cell... values) {
    blocks.add(new Paragraph(template, values));
  }

  private static Prose counted(long n, String one, String many) {
    return Prose.text(Numbers.count(n, one, many));
  }
}
