package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * A call of a {@code functools.partial}, read as the call that it leads to. For example, {@code
 * partial(register, "start")(f)} is {@code register("start", f)}.
 *
 * @param callees what the partial may call
 * @param saved stand-ins for the arguments that the partial holds, which may be written in another
 *     file
 */
record PartialCall(List<Inferred> callees, List<Call.Argument> saved) {
  static final Meaning PARTIAL = new Meaning.External("functools.partial");

  /** Ends a cycle of partials. */
  private static final int MAX_DEPTH = 4;

  /** Reads the first partial among the things that a callee may be; null if there is none. */
  static @Nullable PartialCall of(Inference inference, List<Inferred> callees) {
    PartialCall found = null;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      Inferred.Partial partial = firstPartial(found == null ? callees : found.callees);
      if (partial == null) {
        break;
      }
      List<Call.Argument> all = partial.call().arguments();
      PartialCall inner =
          new PartialCall(
              inference.typeOf(partial.module(), partial.call().argument(0)).types(),
              all.stream()
                  .skip(1)
                  .map(one -> new Call.Argument(one.stars(), one.keyword(), Value.Plain.UNKNOWN))
                  .toList());
      found = found == null ? inner : new PartialCall(inner.callees, inner.followedBy(found.saved));
    }
    return found;
  }

  /** Whether a callee is {@code functools.partial} itself. */
  static boolean isPartial(List<Inferred> callees) {
    return callees.size() == 1
        && callees.get(0) instanceof Inferred.Name name
        && name.meaning().equals(PARTIAL);
  }

  /** The arguments that a call of partial saves, and stand-ins for any that may come later. */
  static List<Call.Argument> savedBy(Call partial) {
    List<Call.Argument> all =
        new ArrayList<>(partial.arguments().subList(1, partial.arguments().size()));
    all.add(new Call.Argument(1, null, Value.Plain.UNKNOWN));
    all.add(new Call.Argument(2, null, Value.Plain.UNKNOWN));
    return all;
  }

  private static Inferred.@Nullable Partial firstPartial(List<Inferred> types) {
    for (Inferred type : types) {
      if (type instanceof Inferred.Partial partial && partial.maker().equals(PARTIAL)) {
        return partial;
      }
    }
    return null;
  }

  /** The saved arguments together with later ones, whose keywords replace the saved keywords. */
  List<Call.Argument> followedBy(List<Call.Argument> later) {
    List<Call.Argument> all = new ArrayList<>();
    saved.stream().filter(PartialCall::fillsPositions).forEach(all::add);
    all.addAll(later);
    for (Call.Argument one : saved) {
      if (!fillsPositions(one)
          && (one.keyword() == null
              || later.stream().noneMatch(other -> one.keyword().equals(other.keyword())))) {
        all.add(one);
      }
    }
    return all;
  }

  /** Whether an argument only stands in for a saved one, and so has no row at this call. */
  static boolean isStandIn(Call.Argument argument) {
    return argument.length() == 0 && argument.value() == Value.Plain.UNKNOWN;
  }

  private static boolean fillsPositions(Call.Argument argument) {
    return argument.isPositional() || argument.stars() == 1;
  }
}
