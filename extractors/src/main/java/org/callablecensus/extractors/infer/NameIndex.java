package org.callablecensus.extractors.infer;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.FactsReader;
import org.callablecensus.extractors.facts.NameSummary;
import org.callablecensus.extractors.lists.Seq;
import org.jspecify.annotations.Nullable;

/** The attribute names of a whole snapshot. It is built when first needed, and threads share it. */
public final class NameIndex {
  /** A class or a store, by its file and its number there. */
  record Entry(String path, int index) {
    // Written out, because a record's own are slow under the quick compiler.
    @Override
    public int hashCode() {
      return path.hashCode() * 31 + index;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entry that && index == that.index && path.equals(that.path);
    }
  }

  /** Of more classes or stores of one name, those with the first paths are read. */
  private static final int MAX_ENTRIES = 256;

  private record Names(
      Map<String, Seq<Entry>> attributes,
      Set<String> called,
      Set<String> notable,
      Map<String, Seq<Entry>> foreign) {}

  private final Collection<String> paths;
  private final Function<String, byte[]> facts;
  private final Map<String, Seq<ForeignStores.Resolved>> resolved = new ConcurrentHashMap<>();
  private final Map<String, Seq<NamedAttributes.Candidate>> callbacks = new ConcurrentHashMap<>();
  private volatile @Nullable Names names;

  public NameIndex(Collection<String> paths, Function<String, byte[]> facts) {
    this.paths = paths;
    this.facts = facts;
  }

  /** The classes that have an attribute of a name; none if any class has a method of it. */
  Seq<Entry> attributes(String name) {
    return names().attributes.getOrDefault(name, Seq.of());
  }

  boolean isCalled(String attribute) {
    return names().called.contains(attribute);
  }

  boolean isNotable(String name) {
    return names().notable.contains(name);
  }

  Seq<ForeignStores.Resolved> foreignStores(
      String name, Function<Seq<Entry>, Seq<ForeignStores.Resolved>> resolve) {
    Seq<Entry> stores = names().foreign.get(name);
    return stores == null ? Seq.of() : shared(resolved, name, () -> resolve.apply(stores));
  }

  Seq<NamedAttributes.Candidate> callbacks(
      String name, Function<String, Seq<NamedAttributes.Candidate>> find) {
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
    return built != null ? built : build();
  }

  private synchronized Names build() {
    Names built = names;
    if (built != null) {
      return built;
    }
    built = new Names(new HashMap<>(), new HashSet<>(), new HashSet<>(), new HashMap<>());
    Set<String> methods = new HashSet<>();
    for (String path : paths.stream().sorted().toList()) {
      NameSummary summary = FactsReader.summary(facts.apply(path));
      methods.addAll(summary.methods());
      built.called.addAll(summary.called());
      built.notable.addAll(summary.notable());
      for (NameSummary.Attribute attribute : summary.attributes()) {
        add(built.attributes, attribute.name(), new Entry(path, attribute.owner()));
      }
      for (int i = 0; i < summary.foreign().size(); i++) {
        add(built.foreign, summary.foreign().get(i), new Entry(path, i));
      }
    }
    built.attributes.keySet().removeIf(methods::contains);
    names = built;
    return built;
  }

  private static void add(Map<String, Seq<Entry>> byName, String name, Entry entry) {
    Seq<Entry> entries = byName.computeIfAbsent(name, key -> new Seq<>());
    if (entries.size() < MAX_ENTRIES) {
      entries.add(entry);
    }
  }
}
