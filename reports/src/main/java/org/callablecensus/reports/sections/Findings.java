package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.FORMS;
import static org.callablecensus.reports.counts.Query.NEEDED_TYPES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/** The sentences with which a report opens. A sentence with nothing to count is left unsaid. */
final class Findings {
  private Findings() {}

  static List<Prose> of(Counts counts, Dominance dominance) {
    Panel latest = counts.latest();
    return Stream.of(
            CorpusDescription.mixedMethods(counts).map(Prose::text).orElse(Prose.EMPTY),
            Prose.of(
                "This counts {}{}",
                CorpusDescription.source(counts),
                Prose.text(
                    counts.failures().isEmpty()
                        ? ""
                        : " The corpus is incomplete: Method names the sources that could not be read.")),
            asWritten(latest),
            Prose.sentences(List.of(asNeeded(latest), reasons(latest))),
            difference(latest),
            caution(latest, dominance),
            WrapperSection.finding(latest),
            SinceLastDate.of(counts).map(SinceLastDate::finding).orElse(Prose.EMPTY))
        .filter(finding -> !finding.equals(Prose.EMPTY))
        .toList();
  }

  private static Prose asWritten(Panel latest) {
    long total = Headline.WRITTEN.total(latest);
    if (total == 0) {
      return Prose.of(
          "The files that count have no valid `Callable` annotation and no callback protocol.");
    }
    return Prose.of(
        "As written, of the `Callable` annotations and callback protocols, {} in all, {} fit the"
            + " shorthand `(int, str) -> bool`, {} pass on a function's parameters with `ParamSpec`"
            + " or `*Ts`, and {} are complex: the arrow of PEP 677 cannot spell them.",
        ranges(latest, Headline.WRITTEN));
  }

  private static Prose asNeeded(Panel latest) {
    if (Headline.NEEDED.total(latest) == 0) {
      return Prose.EMPTY;
    }
    Fraction open = latest.fraction(Headline.NEEDED.share(Headline.NO_EVIDENCE));
    return Prose.sentences(
        List.of(
            Prose.of(
                "As needed, of the types that it would take to type every declared callback"
                    + " precisely, {} in all, {} fit the shorthand, {} need `ParamSpec` or `*Ts`, and {} are complex.",
                ranges(latest, Headline.NEEDED)),
            open.numerator() == 0
                ? Prose.EMPTY
                : Prose.of(
                    "Nothing settles what {} need: each range runs from none of them to all.",
                    open)));
  }

  /** The total, and the share of each category. */
  private static Cell[] ranges(Panel latest, Headline headline) {
    return Stream.concat(
            Stream.of(new Count(headline.total(latest))),
            Catalogue.words("categories").stream()
                .map(c -> Prose.text(headline.range(latest, c.id()))))
        .toArray(Cell[]::new);
  }

  static Prose reasons(Panel latest) {
    List<Prose> reasons =
        Catalogue.words("complex_reasons").stream()
            .filter(reason -> needed(latest, "reason_" + reason.id()) > 0)
            .sorted(Comparator.comparingLong(reason -> -needed(latest, "reason_" + reason.id())))
            .map(
                reason ->
                    Prose.of(
                        "{} ({})",
                        reason.inSentence(),
                        new Count(needed(latest, "reason_" + reason.id()))))
            .toList();
    return reasons.isEmpty()
        ? Prose.EMPTY
        : Prose.of("Complex types need {}.", Prose.list(reasons));
  }

  /** Names each cause that this corpus has. */
  static Prose difference(Panel latest) {
    List<Prose> causes = new ArrayList<>();
    long loose = latest.count(FORMS.key("annotations", "loose"));
    if (loose > 0 && needed(latest, "loose") > needed(latest, "loose_shorthand")) {
      causes.add(
          Prose.of(
              "as written takes {} (`Callable[..., R]`, bare `Callable`) as shorthand, but of the"
                  + " loose types, {} in all, the evidence makes {} ParamSpec or *Ts and {} complex, and leaves {} open",
              Prose.text(Numbers.count(loose, "loose annotation", "loose annotations")),
              new Count(needed(latest, "loose")),
              new Count(needed(latest, "loose_paramspec")),
              new Count(needed(latest, "loose_complex")),
              new Count(needed(latest, "loose_" + Headline.NO_EVIDENCE))));
    }
    long unused = needed(latest, "names_unused");
    if (unused > 0) {
      causes.add(
          Prose.of(
              "{} complex only by parameter names that no call uses",
              Prose.text(Numbers.count(unused, "protocol is", "protocols are"))));
    }
    long wrapped = needed(latest, "reason_wrapper_keywords");
    if (wrapped > 0) {
      causes.add(Prose.of("wrappers' keywords make {} complex", new Count(wrapped)));
    }
    if (Headline.WRITTEN.total(latest) != Headline.NEEDED.total(latest)) {
      String unit = latest.count(NotCounted.COUNTED) == latest.size() ? ", each once" : "";
      causes.add(Prose.of("as needed has only the types of callbacks" + unit));
    }
    return causes.stream()
        .reduce((a, b) -> Prose.of("{}; {}", a, b))
        .map(all -> Prose.of("Why they differ: {}.", all))
        .orElse(Prose.EMPTY);
  }

  private static Prose caution(Panel latest, Dominance dominance) {
    Prose warnings = Prose.sentences(dominance.warnings());
    if (warnings.equals(Prose.EMPTY)) {
      return warnings;
    }
    return latest.size() < Estimate.MIN_REPOSITORIES
        ? Prose.of("Take care: {} There are too few repositories for an interval.", warnings)
        : Prose.of("Take care: {} Quote those shares with their intervals (CI).", warnings);
  }

  private static long needed(Panel latest, String item) {
    return latest.count(NEEDED_TYPES.key("declared", item));
  }
}
