package org.callablecensus.reports.render;

import com.google.gson.JsonObject;
import java.util.List;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/** A cell as the named fields that CSV and JSON give it. A field that does not apply is absent. */
final class CellFields {
  static final List<String> NAMES =
      List.of("text", "value", "numerator", "denominator", "repositories", "low", "high", "url");

  private CellFields() {}

  static JsonObject of(Cell cell) {
    JsonObject fields = new JsonObject();
    fields.addProperty("text", cell.plain());
    if (cell instanceof Cell.Count count) {
      fields.addProperty("value", count.value());
    } else if (cell instanceof Cell.Fraction share) {
      ratio(fields, share.value(), share.numerator(), share.denominator());
      interval(fields, share.interval());
    } else if (cell instanceof Cell.PerThousand rate) {
      ratio(fields, rate.value(), rate.numerator(), rate.denominator());
    } else if (cell instanceof Cell.Mean mean) {
      if (mean.repositories() > 0) {
        fields.addProperty("value", mean.value());
      }
      fields.addProperty("repositories", mean.repositories());
      interval(fields, mean.interval());
    } else if (cell instanceof Prose prose) {
      prose.spans().stream()
          .filter(span -> span.url() != null)
          .forEach(span -> fields.addProperty("url", span.url()));
    }
    return fields;
  }

  private static void ratio(JsonObject fields, double value, long numerator, long denominator) {
    if (denominator > 0) {
      fields.addProperty("value", value);
    }
    fields.addProperty("numerator", numerator);
    fields.addProperty("denominator", denominator);
  }

  private static void interval(JsonObject fields, @Nullable Interval interval) {
    if (interval != null) {
      fields.addProperty("low", interval.low());
      fields.addProperty("high", interval.high());
    }
  }
}
