package org.callablecensus.pipeline.corpus.sources;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;

/** Every date in a census is a day in UTC. */
public final class Days {
  private Days() {}

  public static LocalDate today() {
    return of(Instant.now());
  }

  public static LocalDate of(Instant instant) {
    return LocalDate.ofInstant(instant, ZoneOffset.UTC);
  }

  /** Reads a day such as 2021-06-20. Other orders are ambiguous, and are refused. */
  public static LocalDate parse(String text) {
    if (!text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw new DateTimeParseException("not a day", text, 0);
    }
    return LocalDate.parse(text);
  }
}
