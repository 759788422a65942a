package org.callablecensus.reports.document;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Running text with pieces of code and links. Only our own templates are ever parsed: text from the
 * corpus enters as a finished span, which each format then escapes.
 */
public record Prose(List<Span> spans) implements Cell {
  public static final Prose EMPTY = new Prose(List.of());

  /** A piece of text or code on one line. It is a link if it has a URL. */
  public record Span(String text, boolean isCode, @Nullable String url) {
    public Span {
      text = Printable.line(text);
    }
  }

  /** Reads a template in which backticks enclose code and each {@code {}} takes a value. */
  public static Prose of(String template, Cell... values) {
    List<Span> spans = new ArrayList<>();
    String[] pieces = template.split("\\{}", -1);
    if (pieces.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values for: " + template);
    }
    for (int i = 0; i < pieces.length; i++) {
      String[] runs = pieces[i].split("`", -1);
      for (int run = 0; run < runs.length; run++) {
        append(spans, new Span(runs[run], run % 2 == 1, null));
      }
      if (i < values.length) {
        Prose value = values[i] instanceof Prose prose ? prose : text(values[i].plain());
        value.spans.forEach(span -> append(spans, span));
      }
    }
    return new Prose(spans);
  }

  public static Prose text(@Nullable String text) {
    return text == null || text.isEmpty() ? EMPTY : new Prose(List.of(new Span(text, false, null)));
  }

  public static Prose code(@Nullable String code) {
    return code == null || code.isBlank() ? EMPTY : new Prose(List.of(new Span(code, true, null)));
  }

  public static Prose link(String text, String url) {
    return new Prose(List.of(new Span(text, false, url)));
  }

  /** Joins the parts as a sentence lists them: "a", "a and b", "a, b and c". */
  public static Prose list(List<Prose> parts) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      append(spans, new Span(i == 0 ? "" : i < parts.size() - 1 ? ", " : " and ", false, null));
      parts.get(i).spans.forEach(span -> append(spans, span));
    }
    return new Prose(spans);
  }

  /** Joins sentences with spaces, and skips the empty ones. */
  public static Prose sentences(List<Prose> parts) {
    return parts.stream()
        .filter(part -> !part.spans.isEmpty())
        .reduce((a, b) -> of("{} {}", a, b))
        .orElse(EMPTY);
  }

  @Override
  public String plain() {
    StringBuilder out = new StringBuilder();
    spans.forEach(span -> out.append(span.text));
    return out.toString();
  }

  /**
   * Joins neighbouring spans of plain text, because how a character is escaped can depend on its
   * neighbours.
   */
  private static void append(List<Span> spans, Span span) {
    int last = spans.size() - 1;
    if (last >= 0 && isPlain(span) && isPlain(spans.get(last))) {
      spans.set(last, new Span(spans.get(last).text + span.text, false, null));
    } else if (!span.text.isEmpty()) {
      spans.add(span);
    }
  }

  private static boolean isPlain(Span span) {
    return !span.isCode && span.url == null;
  }
}
