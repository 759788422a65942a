package org.callablecensus.pipeline.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.sources.Days;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that show the right form. */
final class Converters {
  private Converters() {}

  static final class Day implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return Days.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is not a day like 2021-06-20.");
      }
    }
  }

  /** Bytes, or with a letter the powers of 1024. */
  static final class Size implements ITypeConverter<Long> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9}) ?([kmg]?)(?:i?b)?");

    @Override
    public Long convert(String text) {
      Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size like 500k, 32m or 2g.");
      }
      int power = size.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(size.group(2));
      return Long.parseLong(size.group(1)) << (10 * power);
    }
  }
}
