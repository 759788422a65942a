package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.NEEDED_TYPES;

import java.util.List;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Cell.Interval;
import org.jspecify.annotations.Nullable;

/** The two figures that can be compared: the types that people write, and those that they need. */
public enum Headline {
  WRITTEN("As written"),
  NEEDED("As needed");

  static final String NO_EVIDENCE = "no_evidence";

  private final String title;

  Headline(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** As needed, this is the least share: that if no type without evidence is of the category. */
  public Measure share(String category) {
    return this == NEEDED
        ? NEEDED_TYPES.share("declared", category)
        : CATEGORIES.share("annotations", category).plus(CATEGORIES.share("protocols", category));
  }

  /** The share if all types without evidence are of the category. */
  public Measure atMost(String category) {
    return this == NEEDED
        ? NEEDED_TYPES.share("declared", List.of(category, NO_EVIDENCE), List.of(Key.ALL))
        : share(category);
  }

  long total(Panel panel) {
    return panel.count(share(Key.ALL).denominator());
  }

  /** Both bounds, as in "40.0% to 55.0%", or one share if they are the same. */
  String range(Panel panel, String category) {
    Fraction least = panel.fraction(share(category));
    Fraction most = panel.fraction(atMost(category));
    return least.percent() + (most.equals(least) ? "" : " to " + most.percent());
  }

  /** From the low end of the least share's interval to the high end of the greatest's. */
  @Nullable Interval interval(Panel panel, String category) {
    Interval least = panel.estimate(share(category)).pooled().interval();
    Interval most = panel.estimate(atMost(category)).pooled().interval();
    return least == null || most == null ? null : new Interval(least.low(), most.high());
  }
}
