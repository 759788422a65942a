package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Locals by their names. Every use of a name asks several of these, mostly in vain. */
final class Locals {
  private static final @Nullable Local[] NO_SLOTS = new Local[1];

  /** In the order in which they were added. */
  final List<Local> all = new ArrayList<>();

  private @Nullable Local[] slots = NO_SLOTS;

  @SuppressWarnings("ReferenceEquality") // Only a short cut: a file has one string for each name.
  @Nullable Local get(String name, int hash) {
    @Nullable Local[] table = slots;
    for (int slot = spread(hash); ; slot++) {
      Local local = table[slot & (table.length - 1)];
      if (local == null || local.name == name || (local.hash == hash && local.name.equals(name))) {
        return local;
      }
    }
  }

  /** Adds one whose name is not there yet. */
  void add(Local local) {
    all.add(local);
    if (all.size() * 3 > slots.length) {
      slots = new Local[Math.max(16, slots.length * 4)];
      for (int i = 0; i < all.size(); i++) {
        enter(all.get(i));
      }
    } else {
      enter(local);
    }
  }

  private void enter(Local local) {
    int slot = spread(local.hash);
    while (slots[slot & (slots.length - 1)] != null) {
      slot++;
    }
    slots[slot & (slots.length - 1)] = local;
  }

  private static int spread(int hash) {
    return (hash * 0x9E3779B1) >>> 8;
  }
}
