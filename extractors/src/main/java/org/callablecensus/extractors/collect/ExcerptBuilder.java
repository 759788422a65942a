package org.callablecensus.extractors.collect;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.tree.SourceText;

/** Copies spans of a source, each byte once however the spans nest. */
final class ExcerptBuilder {
  private record Span(int start, int end) {}

  /** Spans that overlap, as one, and where it was copied to. */
  private record Copy(int end, int offset) {}

  private final SourceText source;
  private final List<Span> spans = new ArrayList<>();

  /** The copied spans, by the offsets at which they start in the source. */
  private final NavigableMap<Integer, Copy> copies = new TreeMap<>();

  ExcerptBuilder(SourceText source) {
    this.source = source;
  }

  void add(int start, int end) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last == null || start < last.start || end > last.end) {
      spans.add(new Span(start, end));
    }
  }

  Excerpts build() {
    spans.sort(Comparator.comparingInt(Span::start));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < spans.size(); ) {
      int start = spans.get(i).start;
      int end = spans.get(i++).end;
      while (i < spans.size() && spans.get(i).start < end) {
        end = Math.max(end, spans.get(i++).end);
      }
      copies.put(start, new Copy(end, text.size()));
      text.write(source.bytes(), start, end - start);
    }
    return new Excerpts(text.toByteArray(), 0, text.size());
  }

  /** Where a part of the source lies in what was built; -1 if it lies in no span. */
  int offsetOf(int start, int end) {
    Map.Entry<Integer, Copy> copy = copies.floorEntry(start);
    return copy == null || end > copy.getValue().end
        ? -1
        : copy.getValue().offset + start - copy.getKey();
  }
}
