package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.NameSummary;
import org.callablecensus.extractors.infer.NameIndex.Entry;

/** The {@link NameSummary summaries} of some files, added in the order of their paths. */
final class GatheredNames {
  /** Of more classes or stores of one name, those with the first paths are read. */
  private static final int MAX_ENTRIES = 256;

  final Map<String, List<Entry>> attributes = new HashMap<>();
  final Set<String> called = new HashSet<>();
  final Set<String> notable = new HashSet<>();
  final Map<String, List<Entry>> foreign = new HashMap<>();
  private Set<String> methods = new HashSet<>();

  void add(String path, NameSummary summary) {
    methods.addAll(summary.methods());
    called.addAll(summary.called());
    notable.addAll(summary.notable());
    for (NameSummary.Attribute attribute : summary.attributes()) {
      add(attributes, attribute.name(), new Entry(path, attribute.owner()));
    }
    for (int i = 0; i < summary.foreign().size(); i++) {
      add(foreign, summary.foreign().get(i), new Entry(path, i));
    }
  }

  private void addAll(GatheredNames later) {
    methods.addAll(later.methods);
    called.addAll(later.called);
    notable.addAll(later.notable);
    later.attributes.forEach(
        (name, entries) -> entries.forEach(entry -> add(attributes, name, entry)));
    later.foreign.forEach((name, entries) -> entries.forEach(entry -> add(foreign, name, entry)));
  }

  /** Those of a whole snapshot, without the attributes that any class has a method of. */
  static GatheredNames join(List<GatheredNames> parts) {
    GatheredNames all = parts.size() == 1 ? parts.get(0) : new GatheredNames();
    if (parts.size() > 1) {
      parts.forEach(all::addAll);
    }
    all.attributes.keySet().removeIf(all.methods::contains);
    all.methods = Set.of();
    return all;
  }

  private static void add(Map<String, List<Entry>> byName, String name, Entry entry) {
    List<Entry> entries = byName.computeIfAbsent(name, key -> new ArrayList<>());
    if (entries.size() < MAX_ENTRIES) {
      entries.add(entry);
    }
  }
}
