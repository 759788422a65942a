package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Usage;

/**
 * Collects what a file does with one name or attribute that may hold a callback, and builds its
 * {@link Usage}.
 */
final class UsageNotes {
  /** How many handovers and locals are followed. A value that has more counts as escaping. */
  private static final int MAX_FOLLOWED = 32;

  /** Whether the name outlives a call, as an attribute or a module's variable does. */
  private final boolean lasting;

  private boolean inspected;
  private boolean escapes;
  private final List<Usage.Handover> handovers = new ArrayList<>();
  private final List<UsageNotes> locals = new ArrayList<>();

  UsageNotes(boolean lasting) {
    this.lasting = lasting;
  }

  /** An argument goes back to the caller that gave it, and anything else to one who may call it. */
  void giveBack() {
    inspected = true;
    escapes |= lasting;
  }

  void inspect() {
    inspected = true;
  }

  void escape() {
    escapes = true;
  }

  void handOver(Usage.Handover handover) {
    if (!handovers.contains(handover)) {
      add(handovers, handover);
    }
  }

  void assignTo(Local local) {
    if (local.usage == null) {
      local.usage = new UsageNotes(false);
    }
    include(local.usage);
  }

  void include(UsageNotes other) {
    if (!equals(other) && !locals.contains(other)) {
      add(locals, other);
    }
  }

  private <T> void add(List<T> list, T item) {
    if (list.size() < MAX_FOLLOWED) {
      list.add(item);
    } else {
      escapes = true;
    }
  }

  static Usage of(Local local) {
    return local.usage == null ? Usage.UNUSED : local.usage.build();
  }

  /** Builds the usage, which includes what is done with each local that the value reaches. */
  private Usage build() {
    for (int i = 0; i < locals.size(); i++) {
      UsageNotes local = locals.get(i);
      inspected |= local.inspected;
      escapes |= local.escapes;
      local.handovers.forEach(this::handOver);
      local.locals.forEach(this::include);
    }
    return new Usage(inspected, escapes, List.copyOf(handovers));
  }
}
