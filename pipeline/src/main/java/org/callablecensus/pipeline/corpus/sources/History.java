package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request for one snapshot at the end of each period that ends between two days, inclusive. */
public record History(Period every, @Nullable LocalDate since, LocalDate until)
    implements Serializable {
  /** A calendar period. */
  public enum Period {
    MONTH(1),
    QUARTER(3),
    YEAR(12);

    private final int months;

    Period(int months) {
      this.months = months;
    }
  }

  /** The last day of each period, newest first. Git has no times before 1970. */
  public List<LocalDate> days() {
    LocalDate first = since != null && since.isAfter(LocalDate.EPOCH) ? since : LocalDate.EPOCH;
    List<LocalDate> days = new ArrayList<>();
    for (YearMonth month = YearMonth.from(until);
        !month.atEndOfMonth().isBefore(first);
        month = month.minusMonths(1)) {
      if (month.getMonthValue() % every.months == 0 && !month.atEndOfMonth().isAfter(until)) {
        days.add(month.atEndOfMonth());
      }
    }
    return days;
  }
}
