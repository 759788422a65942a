package org.callablecensus.extractors.facts;

/** The first and last line of a piece of code. */
public record Lines(int first, int last) {
  void write(Output out) {
    out.numbers(first, last);
  }

  static Lines read(Input in) {
    return new Lines(in.number(), in.number());
  }
}
