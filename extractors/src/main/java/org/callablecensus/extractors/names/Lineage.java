package org.callablecensus.extractors.names;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method resolution order of a class, or the order in which a module's star imports are
 * searched. It is a linked list that shares its tail with a parent's. A search skips ever longer
 * stretches of it, so that even a very long chain of subclasses takes linear time.
 */
public final class Lineage<N extends Lineage.Node<N>> implements Iterable<N> {
  /** What inherits names. Its parents may lead back to it. */
  public abstract static class Node<N extends Node<N>> {
    final CycleGuard.Cell<Optional<Lineage<N>>> lineage = new CycleGuard.Cell<>(this::sortKey);

    /** The one whose names win comes first. */
    abstract List<N> parents();

    /** What it defines itself. */
    abstract Set<String> names();

    /** Orders the members of a cycle, whichever of them is met first. */
    abstract String sortKey();
  }

  /** Every entry at a multiple of this stands for the stretch that its lowest bit measures. */
  private static final int STRIDE = 32;

  /** A stretch is summed up once searches have walked into it so often. */
  private static final int WALKS = 8;

  private final N first;
  private final @Nullable Lineage<N> rest;
  private final int size;
  private int walks;
  private @Nullable Set<Object> stretch;
  private @Nullable Lineage<N> afterStretch;

  Lineage(N first, @Nullable Lineage<N> rest) {
    this.first = first;
    this.rest = rest;
    this.size = rest == null ? 1 : rest.size + 1;
  }

  public N first() {
    return first;
  }

  public @Nullable Lineage<N> rest() {
    return rest;
  }

  /** How many entries there are from this one on. */
  public int size() {
    return size;
  }

  public boolean contains(N node) {
    return search(node) != null;
  }

  /** From the first entry on that defines a name; null if none does. */
  public @Nullable Lineage<N> find(String name) {
    return search(name);
  }

  /** As {@link #find}, after this entry. */
  public @Nullable Lineage<N> findNext(String name) {
    return rest == null ? null : rest.search(name);
  }

  @Nullable Lineage<N> search(Object nameOrNode) {
    Lineage<N> at = this;
    while (at != null) {
      if (at.size % STRIDE == 0 && at.stretchLacks(nameOrNode)) {
        at = at.afterStretch;
      } else if (nameOrNode instanceof String name
          ? at.first.names().contains(name)
          : at.first.equals(nameOrNode)) {
        return at;
      } else {
        at = at.rest;
      }
    }
    return null;
  }

  private boolean stretchLacks(Object nameOrNode) {
    if (stretch == null && ++walks > WALKS) {
      stretch = new HashSet<>();
      afterStretch = this;
      while (afterStretch != null && afterStretch.size > size - Integer.lowestOneBit(size)) {
        stretch.add(afterStretch.first);
        stretch.addAll(afterStretch.first.names());
        afterStretch = afterStretch.rest;
      }
    }
    return stretch != null && !stretch.contains(nameOrNode);
  }

  public Stream<N> stream() {
    return Stream.iterate(this, Objects::nonNull, Lineage::rest).map(Lineage::first);
  }

  @Override
  public Iterator<N> iterator() {
    return stream().iterator();
  }
}
