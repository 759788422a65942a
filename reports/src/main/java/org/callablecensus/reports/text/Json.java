package org.callablecensus.reports.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON in the same way for every output. Values are maps, lists, records, strings, numbers
 * and null.
 */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .build();

  private Json() {}

  public static String line(@Nullable Object value) {
    return write(MAPPER.writer(), value);
  }

  /** Writes JSON for a script element. Every "<" is escaped, so no text can close that element. */
  public static String inPage(Object value) {
    return withoutMarkup(line(value));
  }

  public static String indented(Object value) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return withoutMarkup(
        write(
            MAPPER.writer(
                new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(indenter)
                    .withObjectIndenter(indenter)),
            value));
  }

  private static String write(ObjectWriter writer, @Nullable Object value) {
    try {
      return Printable.json(writer.writeValueAsString(value));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not a plain value", e);
    }
  }

  private static String withoutMarkup(String json) {
    for (char c : "<>&='".toCharArray()) {
      json = json.replace(String.valueOf(c), "\\u" + HexFormat.of().toHexDigits(c));
    }
    return json;
  }
}
