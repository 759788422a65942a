package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.CallGroup;
import org.callablecensus.extractors.facts.Value;
import org.jspecify.annotations.Nullable;

/** Sorts a file's calls by how their callees are spelled. */
final class CallGroups {
  private final List<CallGroup> groups = new ArrayList<>();
  private final Map<String, CallGroup> byName = new HashMap<>();
  private final @Nullable CallGroup[] bySymbol;

  private CallGroups(int symbols) {
    bySymbol = new CallGroup[symbols];
  }

  /** Leaves out the calls of which only the result matters. */
  static List<CallGroup> of(List<Call> calls, int symbols) {
    CallGroups all = new CallGroups(symbols);
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (call.text() >= 0) {
        all.groupOf(call.callee()).calls().add(i);
      }
    }
    return all.groups;
  }

  private CallGroup groupOf(Value callee) {
    String name = callee instanceof Value.Attribute attribute ? attribute.name() : "";
    int symbol = -1;
    if (callee instanceof Value.Named named) {
      name = named.name();
      symbol = named.symbol();
    }
    CallGroup group = symbol < 0 ? byName.get(name) : bySymbol[symbol];
    if (group == null) {
      group = new CallGroup(name, symbol, new ArrayList<>(4));
      groups.add(group);
      if (symbol < 0) {
        byName.put(name, group);
      } else {
        bySymbol[symbol] = group;
      }
    }
    return group;
  }
}
