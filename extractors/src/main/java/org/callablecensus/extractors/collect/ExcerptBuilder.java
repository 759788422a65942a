package org.callablecensus.extractors.collect;

import java.util.Arrays;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.tree.SourceText;

/** Copies spans of a source, each byte once however the spans nest. */
final class ExcerptBuilder {
  private final SourceText source;

  /** Each is a start and then an end. Once built, they are sorted and do not overlap. */
  private long[] spans = new long[64];

  private int size;

  /** Where each span was copied to. */
  private int[] copies = {};

  private int recent;

  ExcerptBuilder(SourceText source) {
    this.source = source;
  }

  void add(int start, int end) {
    if (size > 0 && holds(size - 1, start, end)) {
      return;
    } else if (size == spans.length) {
      spans = Arrays.copyOf(spans, size * 2);
    }
    spans[size++] = (long) start << Integer.SIZE | end;
  }

  Excerpts build() {
    Arrays.sort(spans, 0, size);
    int kept = 0;
    int length = 0;
    copies = new int[size];
    for (int i = 0; i < size; i++) {
      if (kept > 0 && start(i) < end(kept - 1)) {
        int more = Math.max(0, end(i) - end(kept - 1));
        spans[kept - 1] += more;
        length += more;
      } else {
        copies[kept] = length;
        length += end(i) - start(i);
        spans[kept++] = spans[i];
      }
    }
    size = kept;
    byte[] text = new byte[length];
    for (int i = 0; i < size; i++) {
      System.arraycopy(source.bytes(), start(i), text, copies[i], end(i) - start(i));
    }
    return new Excerpts(text, 0, length);
  }

  /** Where a part of the source lies in what was built; -1 if it lies in no span. */
  int offsetOf(int start, int end) {
    if (recent + 1 < size && holds(recent + 1, start, end)) {
      recent++;
    } else if (size == 0 || !holds(recent, start, end)) {
      int after = -Arrays.binarySearch(spans, 0, size, (long) (start + 1) << Integer.SIZE) - 1;
      if (after == 0 || !holds(after - 1, start, end)) {
        return -1;
      }
      recent = after - 1;
    }
    return copies[recent] + start - start(recent);
  }

  private boolean holds(int span, int start, int end) {
    return start(span) <= start && end <= end(span);
  }

  private int start(int span) {
    return (int) (spans[span] >>> Integer.SIZE);
  }

  private int end(int span) {
    return (int) spans[span];
  }
}
