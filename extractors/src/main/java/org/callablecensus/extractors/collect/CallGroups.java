package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.CallGroup;
import org.callablecensus.extractors.facts.Value;
import org.jspecify.annotations.Nullable;

/**
 * Groups a file's calls by their callees, so that classification can rule out a whole group at
 * once.
 */
final class CallGroups {
  /** The callee is null where calls share only its name. */
  private record Key(String name, @Nullable Value callee) {}

  private CallGroups() {}

  /** Leaves out the calls of which only the result matters. */
  static List<CallGroup> of(List<Call> calls) {
    Map<Key, CallGroup> groups = new LinkedHashMap<>();
    for (int i = 0; i < calls.size(); i++) {
      if (calls.get(i).text() >= 0) {
        groups
            .computeIfAbsent(
                keyOf(calls.get(i).callee()),
                key -> new CallGroup(key.name, key.callee, new ArrayList<>()))
            .calls()
            .add(i);
      }
    }
    return List.copyOf(groups.values());
  }

  private static Key keyOf(Value callee) {
    if (callee instanceof Value.Attribute attribute) {
      return new Key(attribute.name(), isFixed(attribute.object()) ? callee : null);
    }
    return callee instanceof Value.Named named
        ? new Key(named.name(), isFixed(named) ? callee : null)
        : new Key("", null);
  }

  /** Whether it is a symbol of the file or a method's self, and so the same in each call. */
  private static boolean isFixed(Value root) {
    return (root instanceof Value.Named named && named.symbol() >= 0)
        || (root instanceof Value.Receiver self && !self.isSuper());
  }
}
