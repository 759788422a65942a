package org.callablecensus.extractors.facts;

import java.util.List;

/**
 * What a file does with a parameter or variable, also through the locals and attributes that get
 * it.
 *
 * @param inspected it is returned, tested, compared or printed, has an attribute set, or has one
 *     read that functions have
 * @param escapes it is used in a way that is neither that nor a handover
 */
public record Usage(boolean inspected, boolean escapes, List<Handover> handovers) {
  public static final Usage UNUSED = new Usage(false, false, List.of());

  /** A call of the file that has it as an argument, or else as its callee. */
  public record Handover(int call, int argument) {
    public static final int CALLEE = -1;
  }

  public boolean isEmpty() {
    return !inspected && !escapes && handovers.isEmpty();
  }

  void write(Output out) {
    out.flag(inspected);
    out.flag(escapes);
    out.number(handovers.size());
    for (Handover handover : handovers) {
      out.number(handover.call);
      out.index(handover.argument);
    }
  }

  static Usage read(Input in) {
    return new Usage(
        in.flag(), in.flag(), in.list(from -> new Handover(from.number(), from.index())));
  }
}
