package org.callablecensus.reports.document;

import org.callablecensus.reports.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One value of a table. It keeps its numbers, so that CSV and JSON need not parse them back. */
public sealed interface Cell
    permits Prose, Cell.Count, Cell.Fraction, Cell.Mean, Cell.PerThousand, Cell.Move {
  /** The text of a share whose denominator is zero. */
  String NONE = "n/a";

  /** The value with no markup. */
  String plain();

  /** A 95% bootstrap interval of a share. */
  record Interval(double low, double high) {
    public String plain() {
      return "95% interval " + Numbers.points(low) + "–" + Numbers.points(high);
    }

    static String suffix(@Nullable Interval interval) {
      return interval == null ? "" : ", " + interval.plain();
    }
  }

  /** The difference between two shares. */
  record Move(double value) implements Cell {
    @Override
    public String plain() {
      String points = Numbers.points(Math.abs(value));
      return value == 0
          ? "unchanged"
          : (value > 0 ? "up " : "down ")
              + (points.equals("0.0") ? "under 0.1" : points)
              + " points";
    }
  }

  record Count(long value) implements Cell {
    @Override
    public String plain() {
      return Numbers.count(value);
    }
  }

  /**
   * A percentage that always shows what was divided by what.
   *
   * @param tenths the percentage as it is shown, in tenths of a percent
   */
  record Fraction(long numerator, long denominator, @Nullable Interval interval, long tenths)
      implements Cell {
    public Fraction(long numerator, long denominator, @Nullable Interval interval) {
      this(numerator, denominator, interval, Numbers.tenths((double) numerator / denominator));
    }

    /** The same share, rounded another way so that the parts of a whole add up to 100%. */
    public Fraction shownAs(long otherTenths) {
      return new Fraction(numerator, denominator, interval, otherTenths);
    }

    /** The sum of two parts of one whole, which is shown as the sum of what they show. */
    public Fraction plus(Fraction other) {
      return new Fraction(numerator + other.numerator, denominator, null, tenths + other.tenths);
    }

    public double value() {
      return (double) numerator / denominator;
    }

    public String percent() {
      return denominator == 0 ? NONE : Numbers.percent(value(), tenths);
    }

    @Override
    public String plain() {
      if (denominator == 0) {
        return NONE;
      }
      return percent() + ratio(numerator, denominator) + Interval.suffix(interval);
    }
  }

  /** The mean of several repositories' shares. */
  record Mean(double value, int repositories, @Nullable Interval interval) implements Cell {
    @Override
    public String plain() {
      if (repositories == 0) {
        return NONE;
      }
      String over = " (" + Numbers.count(repositories, "repo", "repos") + ")";
      return Numbers.percent(value) + over + Interval.suffix(interval);
    }
  }

  /** A rate for each thousand of something, such as annotations per 1,000 lines. */
  record PerThousand(long numerator, long denominator) implements Cell {
    public double value() {
      return 1000.0 * numerator / denominator;
    }

    @Override
    public String plain() {
      return denominator == 0 ? NONE : Numbers.hundredths(value()) + ratio(numerator, denominator);
    }
  }

  private static String ratio(long numerator, long denominator) {
    return " (" + Numbers.count(numerator) + "/" + Numbers.count(denominator) + ")";
  }
}
