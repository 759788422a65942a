package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.FactsReader;
import org.callablecensus.extractors.facts.NameSummary;
import org.jspecify.annotations.Nullable;

/**
 * An index of the attribute names in a whole snapshot: which classes have them, and whether any
 * file calls or assigns them. It is built when first needed, and threads share it.
 */
public final class NameIndex {
  /** A class or a store, by its file and its number there. */
  record Entry(String path, int index) {}

  /** If more classes or assignments than this share a name, only the first by path are read. */
  private static final int MAX_ENTRIES = 256;

  private final List<String> paths;
  private final Function<String, byte[]> facts;
  private final Map<String, List<ForeignStores.Resolved>> resolved = new ConcurrentHashMap<>();
  private final Map<String, List<AttributeGuesses.Candidate>> callbacks = new ConcurrentHashMap<>();
  private volatile @Nullable Names names;

  /** The {@link NameSummary summaries} of all files together. */
  private static final class Names {
    final Map<String, List<Entry>> attributes = new HashMap<>();
    final Set<String> called = new HashSet<>();
    final Set<String> filled = new HashSet<>();
    final Set<String> notable = new HashSet<>();
    final Map<String, List<Entry>> foreign = new HashMap<>();
    final List<Entry> initVarReceivers = new ArrayList<>();
  }

  public NameIndex(Collection<String> paths, Function<String, byte[]> facts) {
    this.paths = paths.stream().sorted().toList();
    this.facts = facts;
  }

  /** The classes that have an attribute of a name; none if any class has a method of it. */
  List<Entry> attributes(String name) {
    return names().attributes.getOrDefault(name, List.of());
  }

  /** The classes whose __post_init__ has parameters beside self. */
  List<Entry> initVarReceivers() {
    return names().initVarReceivers;
  }

  boolean isCalled(String attribute) {
    return names().called.contains(attribute);
  }

  boolean isFilled(String container) {
    return names().filled.contains(container);
  }

  boolean isNotable(String name) {
    return names().notable.contains(name);
  }

  List<ForeignStores.Resolved> foreignStores(
      String name, Function<List<Entry>, List<ForeignStores.Resolved>> resolve) {
    List<Entry> stores = names().foreign.get(name);
    return stores == null ? List.of() : shared(resolved, name, () -> resolve.apply(stores));
  }

  List<AttributeGuesses.Candidate> callbacks(
      String name, Function<String, List<AttributeGuesses.Candidate>> find) {
    return shared(callbacks, name, () -> find.apply(name));
  }

  /** Any thread would work it out alike, so the first does it for all, and none waits. */
  private static <T> T shared(Map<String, T> answers, String name, Supplier<T> work) {
    T known = answers.get(name);
    if (known == null) {
      known = work.get();
      answers.put(name, known);
    }
    return known;
  }

  private Names names() {
    Names built = names;
    return built != null ? built : gather();
  }

  private synchronized Names gather() {
    Names all = names;
    if (all != null) {
      return all;
    }
    all = new Names();
    Set<String> methods = new HashSet<>();
    for (String path : paths) {
      NameSummary summary = FactsReader.summary(facts.apply(path));
      methods.addAll(summary.methods());
      all.called.addAll(summary.called());
      all.filled.addAll(summary.filled());
      all.notable.addAll(summary.notable());
      for (int owner : summary.initVarReceivers()) {
        add(all.initVarReceivers, new Entry(path, owner));
      }
      for (NameSummary.Attribute attribute : summary.attributes()) {
        add(all.attributes, attribute.name(), new Entry(path, attribute.owner()));
      }
      for (int i = 0; i < summary.foreign().size(); i++) {
        add(all.foreign, summary.foreign().get(i), new Entry(path, i));
      }
    }
    all.attributes.keySet().removeIf(methods::contains);
    names = all;
    return all;
  }

  private static void add(Map<String, List<Entry>> byName, String name, Entry entry) {
    add(byName.computeIfAbsent(name, key -> new ArrayList<>()), entry);
  }

  private static void add(List<Entry> entries, Entry entry) {
    if (entries.size() < MAX_ENTRIES) {
      entries.add(entry);
    }
  }
}
