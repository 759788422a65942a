package org.callablecensus.reports.dashboard;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.callablecensus.reports.text.Printable;

/** Writes JSON that can stand inside a script element. */
final class PageJson {
  interface Content {
    void write(JsonWriter json) throws IOException;
  }

  private PageJson() {}

  static String of(Content content) {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    // No "<" survives, so no text can close the element.
    json.setHtmlSafe(true);
    json.setSerializeNulls(false);
    try {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException("a StringWriter does not fail", e);
    }
    return Printable.json(text.toString());
  }
}
