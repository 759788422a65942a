package org.callablecensus.extractors.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.SourceText;

/** The source text of a file's calls. The facts keep no other text, so that they stay small. */
public final class Excerpts {
  final byte[] bytes;
  final int start;
  final int length;

  public Excerpts(byte[] bytes, int start, int length) {
    this.bytes = bytes;
    this.start = start;
    this.length = length;
  }

  /** Some bytes of a call, counted from its start, on one line. */
  public String text(Call call, int offset, int count) {
    int from = start + call.text() + offset;
    return Folding.fold(SourceText.file(Arrays.copyOfRange(bytes, from, from + count)), 0, count);
  }

  /** The callee of a call, with the parentheses around it. */
  public String callee(Call call) {
    int from = start + call.text();
    int count = call.calleeLength();
    for (int at = count; at < call.length() && bytes[from + at] != '('; at++) {
      if (bytes[from + at] == '#') {
        while (bytes[from + at] != '\n') {
          at++;
        }
      } else if (bytes[from + at] == ')') {
        count = at + 1;
      }
    }
    return text(call, 0, count);
  }

  /** The lines of a whole call, and then those of each of its arguments. */
  public List<Lines> lines(Call call) {
    int from = start + call.text();
    int[] breaks =
        IntStream.range(0, call.length()).filter(at -> bytes[from + at] == '\n').toArray();
    IntUnaryOperator lineAt =
        offset -> {
          int found = Arrays.binarySearch(breaks, offset);
          return call.place().line() + (found >= 0 ? found : -found - 1);
        };
    List<Lines> lines = new ArrayList<>();
    lines.add(new Lines(call.place().line(), lineAt.applyAsInt(call.length())));
    for (Call.Argument argument : call.arguments()) {
      int end = argument.offset() + argument.length();
      lines.add(new Lines(lineAt.applyAsInt(argument.offset()), lineAt.applyAsInt(end)));
    }
    return lines;
  }

  /** Where a byte of a call lies in the file. */
  public Place place(Call call, int offset) {
    int line = call.place().line();
    int col = call.place().col();
    for (int at = start + call.text(), end = at + offset; at < end; at++) {
      if (bytes[at] == '\n') {
        line++;
        col = 1;
      } else if ((bytes[at] & 0xC0) != 0x80) {
        col++;
      }
    }
    return new Place(line, col);
  }
}
