package org.callablecensus.extractors.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds lineages. The members of a cycle, found as Tarjan finds them, all inherit alike. */
final class Lineages<N extends Lineage.Node<N>> {
  /**
   * A longer lineage is shared and not copied, though its names then come after a later parent's.
   */
  private static final int MAX_COPIED = 256;

  private final List<N> stack = new ArrayList<>();

  private Lineages() {}

  static <N extends Lineage.Node<N>> Lineage<N> of(N node) {
    if (node.lineage == null) {
      new Lineages<N>().visit(node);
    }
    return requireNonNull(node.lineage);
  }

  /** Returns the lowest place on the stack that a node leads back to. */
  private int visit(N node) {
    int position = stack.size();
    node.position = position;
    stack.add(node);
    int lowest = position;
    for (N parent : node.parents()) {
      if (parent.lineage == null) {
        lowest = Math.min(lowest, parent.position >= 0 ? parent.position : visit(parent));
      }
    }
    if (lowest == position) {
      List<N> top = stack.subList(position, stack.size());
      List<N> component = new ArrayList<>(top);
      top.clear();
      complete(component);
    }
    return lowest;
  }

  private void complete(List<N> cycle) {
    if (cycle.size() > 1) {
      cycle.sort(Comparator.comparing(N::sortKey));
    }
    Lineage<N> shared = null;
    for (int member = cycle.size() - 1; member >= 0; member--) {
      List<N> parents = cycle.get(member).parents();
      for (int i = parents.size() - 1; i >= 0; i--) {
        Lineage<N> parent = parents.get(i).lineage;
        shared = parent == null ? shared : merged(parent, shared);
      }
    }
    for (int i = cycle.size() - 1; i >= 0 && cycle.size() > 1; i--) {
      shared = new Lineage<>(cycle.get(i), shared);
    }
    for (N member : cycle) {
      member.lineage = new Lineage<>(member, shared);
    }
  }

  private Lineage<N> merged(Lineage<N> earlier, @Nullable Lineage<N> later) {
    if (later == null || (earlier.contains(later.first()) && later.first().lineage == later)) {
      return earlier;
    }
    boolean swap = earlier.size() > MAX_COPIED && earlier.size() > later.size();
    Lineage<N> all = swap ? earlier : later;
    List<N> missing = new ArrayList<>();
    for (Lineage<N> at = swap ? later : earlier; at != null; at = at.rest()) {
      Lineage<N> found = all.search(at.first());
      if (found == at) {
        break;
      } else if (found == null) {
        missing.add(at.first());
      }
    }
    for (int i = missing.size() - 1; i >= 0; i--) {
      all = new Lineage<>(missing.get(i), all);
    }
    return all;
  }
}
