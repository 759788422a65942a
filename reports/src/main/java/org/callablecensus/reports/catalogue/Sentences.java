package org.callablecensus.reports.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Prose;

/**
 * Fills figures into the catalogue's sentences. A template can hold these placeholders:
 *
 * <ul>
 *   <li>{@code {loose}} or {@code {needed.complex}}: the percentage of a figure or of one part.
 *   <li>{@code {needed.shorthand+paramspec}}: the sum of the percentages that the parts show.
 *   <li>{@code {needed.complex|count}} and {@code {needed|total}}: the numerator and denominator.
 * </ul>
 */
public final class Sentences {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\w+)(?:\\.([\\w+]+))?(?:\\|(count|total))?}");

  private Sentences() {}

  /** Leaves out each sentence with a figure that has nothing to divide, or is not counted. */
  public static List<Prose> fill(List<String> templates, Panel panel) {
    return templates.stream().flatMap(template -> fill(template, panel).stream()).toList();
  }

  private static Optional<Prose> fill(String template, Panel panel) {
    List<Cell> values = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(template);
    while (placeholder.find()) {
      Figure figure = Catalogue.figure(placeholder.group(1));
      Fraction share =
          Stream.of(Objects.toString(placeholder.group(2), "").split("\\+", -1))
              .map(part -> figure.fraction(panel, part))
              .reduce(Fraction::plus)
              .orElseThrow();
      if (share.denominator() == 0 || !figure.isCountedIn(panel)) {
        return Optional.empty();
      }
      values.add(
          switch (Objects.toString(placeholder.group(3), "")) {
            case "count" -> new Count(share.numerator());
            case "total" -> new Count(share.denominator());
            default -> Prose.text(share.percent());
          });
    }
    return Optional.of(Prose.of(placeholder.replaceAll("{}"), values.toArray(Cell[]::new)));
  }
}
