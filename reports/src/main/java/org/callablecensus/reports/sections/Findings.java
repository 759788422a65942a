package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.FORMS;
import static org.callablecensus.reports.counts.Query.NEEDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/** The sentences with which a report opens. A sentence with nothing to count is left unsaid. */
final class Findings {
  private final Panel latest;
  private final List<Prose> paragraphs = new ArrayList<>();

  private Findings(Panel latest) {
    this.latest = latest;
  }

  static List<Prose> of(Counts counts) {
    Findings findings = new Findings(counts.latest());
    CorpusDescription.mixedMethods(counts).ifPresent(text -> findings.say("{}", Prose.text(text)));
    findings.annotations();
    findings.asNeeded();
    findings.protocols();
    findings.loose();
    findings.hindsight();
    findings.calls();
    findings.dominance();
    findings.say(
        "This counts {}. {}",
        Prose.text(CorpusDescription.corpus(counts)),
        CorpusDescription.selection(counts));
    if (!counts.failures().isEmpty()) {
      findings.say("The corpus is incomplete: Method names the sources that could not be read.");
    }
    return findings.paragraphs;
  }

  private void annotations() {
    if (total("annotations") == 0) {
      say("The files that count have no valid `Callable` annotation.");
      return;
    }
    say(
        "As written, of the `Callable` annotations, {} need only the shorthand, as in `(int, str) -> bool`."
            + " Another {} pass on a function's parameters with `ParamSpec` or `*Ts`, and {} are"
            + " complex: the arrow of PEP 677 cannot spell them.",
        share("annotations", "shorthand"),
        share("annotations", "paramspec"),
        share("annotations", "complex"));
  }

  private void asNeeded() {
    if (latest.count(Query.AS_NEEDED.key("declared", Key.ALL)) == 0) {
      return;
    }
    Fraction open =
        latest.fraction(ByUseSection.atLeast("declared", ByUseSection.NO_EVIDENCE));
    say(
        "As needed, if each of the {} were typed precisely, {} would need only the"
            + " shorthand, {} `ParamSpec`, and {} more than the arrow can spell.{}",
        Prose.text(Numbers.count(open.denominator(), "declared callback", "declared callbacks")),
        range("shorthand"),
        range("paramspec"),
        range("complex"),
        open.numerator() == 0
            ? Prose.EMPTY
            : Prose.of(
                " Nothing shows what {} need: each range runs from none of them to all.", open));
  }

  private Prose range(String category) {
    return Prose.text(ByUseSection.range(latest, "declared", category));
  }

  private void hindsight() {
    long typed = ChangeSections.typed(latest);
    Fraction same = latest.fraction(ChangeSections.verdict("same"));
    if (typed > 0) {
      say(
          "Over the history, {} got a precise type or a protocol.{}",
          Prose.text(
              Numbers.count(
                  typed, "loose or unannotated callback", "loose or unannotated callbacks")),
          same.denominator() == 0
              ? Prose.EMPTY
              : Prose.of(
                  " Where a category had been inferred before, the authors chose it for {}.",
                  same));
    }
  }

  private void protocols() {
    if (total("protocols") == 0) {
      return;
    }
    Fraction annotations = share("annotations", "complex");
    Fraction protocols = share("protocols", "complex");
    say(
        "What `Callable` cannot say is written as a callback protocol, and {} of those are"
            + " complex. Annotations and protocols together, {} are beyond the arrow.",
        protocols,
        new Fraction(
            annotations.numerator() + protocols.numerator(),
            annotations.denominator() + protocols.denominator(),
            null));
  }

  private void loose() {
    Fraction loose = latest.fraction(FORMS.share("annotations", "loose"));
    if (loose.numerator() == 0) {
      return;
    }
    String sentence =
        "The shorthand's share includes the loose annotations, `Callable[..., R]` and bare"
            + " `Callable`, which are {} of all and say nothing of their parameters.";
    Fraction served = latest.fraction(NEEDS.share("loose", "shorthand", "called"));
    if (served.denominator() == 0) {
      say(sentence, loose);
    } else {
      say(
          sentence + " Of the loose callbacks that are seen called, the shorthand would serve {}.",
          loose,
          served);
    }
  }

  private void calls() {
    if (total("calls") > 0) {
      say(
          "Of the calls of callbacks, annotated or not and classes and lookups aside, {} pass only positional"
              + " arguments, {} spread `*args`, with or without `**kwargs`, and {} pass names or"
              + " only `**kwargs`.",
          share("calls", "shorthand"),
          share("calls", "paramspec"),
          share("calls", "complex"));
    }
    Fraction with = latest.fraction(CallSections.withTests("complex"));
    Fraction without = latest.fraction(CallSections.withoutTests("complex"));
    if (without.denominator() > 0 && without.denominator() < with.denominator()) {
      say("The complex share of calls is {} with tests, and {} without them.", with, without);
    }
  }

  private void dominance() {
    Key all = CATEGORIES.key("annotations", Key.ALL);
    Cell.Mean mean = latest.estimate(CATEGORIES.share("annotations", "shorthand")).mean();
    if (mean.repositories() < 2) {
      return;
    }
    SnapshotCounts largest =
        Collections.max(latest.snapshots(), Comparator.comparing(s -> s.count(all)));
    say(
        "The repository with the most annotations, {}, has {} of them. With every repository"
            + " weighing the same, the shorthand's share of annotations is {}.",
        Prose.code(largest.repository()),
        new Fraction(largest.count(all), latest.count(all), null),
        mean);
  }

  private long total(String population) {
    return latest.count(CATEGORIES.key(population, Key.ALL));
  }

  private Fraction share(String population, String category) {
    return latest.fraction(CATEGORIES.share(population, category));
  }

  private void say(String template, Cell... values) {
    paragraphs.add(Prose.of(template, values));
  }
}
