package org.callablecensus.reports.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Splits a cell into the fields that CSV and JSON show, such as {@code numerator} and {@code url}.
 * A field that does not apply is left out.
 */
final class CellFields {
  static final List<String> NAMES =
      List.of("text", "value", "numerator", "denominator", "repositories", "low", "high", "url");

  private CellFields() {}

  static Map<String, Object> of(Cell cell) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("text", cell.plain());
    if (cell instanceof Cell.Count count) {
      fields.put("value", count.value());
    } else if (cell instanceof Cell.Move move) {
      fields.put("value", move.value());
    } else if (cell instanceof Cell.Fraction share) {
      ratio(fields, share.value(), share.numerator(), share.denominator());
      interval(fields, share.interval());
    } else if (cell instanceof Cell.PerThousand rate) {
      ratio(fields, rate.value(), rate.numerator(), rate.denominator());
    } else if (cell instanceof Cell.Mean mean) {
      if (mean.repositories() > 0) {
        fields.put("value", mean.value());
      }
      fields.put("repositories", mean.repositories());
      interval(fields, mean.interval());
    } else if (cell instanceof Prose prose) {
      prose.spans().stream()
          .filter(span -> span.url() != null)
          .forEach(span -> fields.put("url", span.url()));
    }
    return fields;
  }

  private static void ratio(
      Map<String, Object> fields, double value, long numerator, long denominator) {
    if (denominator > 0) {
      fields.put("value", value);
    }
    fields.put("numerator", numerator);
    fields.put("denominator", denominator);
  }

  private static void interval(Map<String, Object> fields, @Nullable Interval interval) {
    if (interval != null) {
      fields.put("low", interval.low());
      fields.put("high", interval.high());
    }
  }
}
