package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/**
 * A def or lambda.
 *
 * @param qualifier what precedes its name in {@code __qualname__}
 * @param receiver what its first parameter holds, if it is a method that has one
 * @param decorators what each decorator names, without its arguments
 */
public record Definition(
    String qualifier,
    String name,
    Binding.Receiver.@Nullable Kind receiver,
    boolean async,
    List<Term> decorators,
    List<Formal> formals,
    @Nullable Term returns) {
  public static final String LAMBDA = "<lambda>";

  /** The index of the first parameter that a caller fills. Binding does not use up a *args. */
  public int firstFormal(boolean bound) {
    return bound && !formals.isEmpty() && formals.get(0).kind().isPositional() ? 1 : 0;
  }

  /** A parameter, with the calls that reach it. */
  public record Formal(
      String name,
      Param.Kind kind,
      boolean optional,
      Place place,
      @Nullable Term annotation,
      List<Site> sites) {}
}
