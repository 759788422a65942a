package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@link Lineage} of a class or module from those of its parents. All members of an
 * inheritance cycle inherit the same things.
 */
final class Lineages<N extends Lineage.Node<N>> {
  /**
   * A longer lineage is shared and not copied, though its names then come after a later parent's.
   */
  private static final int MAX_COPIED = 256;

  /** Empty for a parent that leads back to its heir. */
  private final CycleGuard<Optional<Lineage<N>>> guard =
      new CycleGuard<>(Optional.empty(), this::pooled);

  private Lineages() {}

  static <N extends Lineage.Node<N>> Lineage<N> of(N node) {
    Optional<Lineage<N>> known = node.lineage.settled();
    return (known != null ? known : new Lineages<N>().find(node)).orElseThrow();
  }

  private Optional<Lineage<N>> find(N node) {
    return guard.get(
        node.lineage,
        () -> {
          List<Lineage<N>> parents = new ArrayList<>();
          for (N parent : node.parents()) {
            find(parent).ifPresent(parents::add);
          }
          return Optional.of(new Lineage<>(node, merged(parents)));
        });
  }

  private List<Optional<Lineage<N>>> pooled(List<Optional<Lineage<N>>> found) {
    List<Lineage<N>> cycle = found.stream().map(Optional::orElseThrow).toList();
    Lineage<N> shared = merged(cycle.stream().map(Lineage::rest).filter(Objects::nonNull).toList());
    for (int i = cycle.size() - 1; i >= 0 && cycle.size() > 1; i--) {
      shared = new Lineage<>(cycle.get(i).first(), shared);
    }
    Lineage<N> rest = shared;
    return cycle.stream().map(own -> Optional.of(new Lineage<>(own.first(), rest))).toList();
  }

  private @Nullable Lineage<N> merged(List<Lineage<N>> parents) {
    Lineage<N> all = null;
    for (int i = parents.size() - 1; i >= 0; i--) {
      all = merged(parents.get(i), all);
    }
    return all;
  }

  private Lineage<N> merged(Lineage<N> earlier, @Nullable Lineage<N> later) {
    if (later == null
        || (earlier.contains(later.first())
            && Optional.of(later).equals(later.first().lineage.settled()))) {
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
