package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.CallGroup;
import org.callablecensus.extractors.facts.Value;
import org.jspecify.annotations.Nullable;

/** Sorts a file's calls by their callees. */
final class CallGroups {
  private static final int NO_ROOT = -1;

  private final List<CallGroup> groups = new ArrayList<>();

  /** A hash table of the groups, and their roots at the same places. */
  private final @Nullable CallGroup[] table;

  private final int[] roots;

  private CallGroups(int calls) {
    table = new CallGroup[Integer.highestOneBit(calls + 1) * 4];
    roots = new int[table.length];
  }

  /** Leaves out the calls of which only the result matters. */
  static List<CallGroup> of(List<Call> calls) {
    CallGroups all = new CallGroups(calls.size());
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (call.text() >= 0) {
        all.groupOf(call.callee()).calls().add(i);
      }
    }
    return all.groups;
  }

  private CallGroup groupOf(Value callee) {
    if (callee instanceof Value.Attribute attribute) {
      int root = numberOf(attribute.object());
      return groupOf(attribute.name(), root == NO_ROOT ? root : 2 * root, callee);
    }
    int root = callee instanceof Value.Named ? numberOf(callee) : NO_ROOT;
    String name = callee instanceof Value.Named named ? named.name() : "";
    return groupOf(name, root == NO_ROOT ? root : 2 * root + 1, callee);
  }

  /** Tells apart the symbols and receivers of a file. */
  private static int numberOf(Value root) {
    if (root instanceof Value.Named named && named.symbol() >= 0) {
      return 2 * named.symbol();
    } else if (root instanceof Value.Receiver self && !self.isSuper()) {
      return 2 * self.owner() + 1;
    }
    return NO_ROOT;
  }

  private CallGroup groupOf(String name, int root, Value callee) {
    int mask = table.length - 1;
    int slot = (((name.hashCode() + 31 * root) * 0x9E3779B1) >>> 8) & mask;
    for (CallGroup group; (group = table[slot]) != null; slot = (slot + 1) & mask) {
      if (roots[slot] == root && group.name().equals(name)) {
        return group;
      }
    }
    CallGroup group = new CallGroup(name, root == NO_ROOT ? null : callee, new ArrayList<>());
    table[slot] = group;
    roots[slot] = root;
    groups.add(group);
    return group;
  }
}
