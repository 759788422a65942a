package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Usage;

/** What is done with a parameter, or with a local that is given one. */
final class UsageNotes {
  /** So many handovers and locals are followed. One that has more escapes. */
  private static final int MAX_FOLLOWED = 32;

  private boolean inspected;
  private boolean escapes;
  private final List<Usage.Handover> handovers = new ArrayList<>();
  private final List<UsageNotes> locals = new ArrayList<>();

  void inspect() {
    inspected = true;
  }

  void escape() {
    escapes = true;
  }

  void handOver(Usage.Handover handover) {
    add(handovers, handover);
  }

  void assignTo(Local local) {
    if (local.usage == null) {
      local.usage = new UsageNotes();
    }
    if (!equals(local.usage) && !locals.contains(local.usage)) {
      add(locals, local.usage);
    }
  }

  private <T> void add(List<T> list, T item) {
    if (list.size() < MAX_FOLLOWED) {
      list.add(item);
    } else {
      escapes = true;
    }
  }

  /** With what is done with the locals that it reaches. */
  Usage build() {
    for (int i = 0; i < locals.size(); i++) {
      UsageNotes local = locals.get(i);
      inspected |= local.inspected;
      escapes |= local.escapes;
      local.handovers.forEach(this::handOver);
      for (UsageNotes next : local.locals) {
        if (!equals(next) && !locals.contains(next)) {
          add(locals, next);
        }
      }
    }
    return new Usage(inspected, escapes, List.copyOf(handovers));
  }
}
