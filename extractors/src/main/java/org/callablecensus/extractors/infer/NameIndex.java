package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.FactsReader;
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

  private static final int FILES_PER_PART = 4096;

  private final Function<String, byte[]> facts;
  private final List<Part> parts = new ArrayList<>();
  private final Queue<Part> untaken;
  private final Map<String, List<ForeignStores.Resolved>> resolved = new ConcurrentHashMap<>();
  private final Map<String, List<NamedAttributes.Candidate>> callbacks = new ConcurrentHashMap<>();
  private volatile @Nullable GatheredNames names;

  public NameIndex(Collection<String> paths, Function<String, byte[]> facts) {
    this.facts = facts;
    List<String> sorted = paths.stream().sorted().toList();
    for (int from = 0; from < sorted.size(); from += FILES_PER_PART) {
      List<String> some = sorted.subList(from, Math.min(from + FILES_PER_PART, sorted.size()));
      parts.add(new Part(some));
    }
    this.untaken = new ConcurrentLinkedQueue<>(parts);
  }

  /** The classes that have an attribute of a name; none if any class has a method of it. */
  List<Entry> attributes(String name) {
    return names().attributes.getOrDefault(name, List.of());
  }

  boolean isCalled(String attribute) {
    return names().called.contains(attribute);
  }

  boolean isNotable(String name) {
    return names().notable.contains(name);
  }

  List<ForeignStores.Resolved> foreignStores(
      String name, Function<List<Entry>, List<ForeignStores.Resolved>> resolve) {
    List<Entry> stores = names().foreign.get(name);
    return stores == null ? List.of() : shared(resolved, name, () -> resolve.apply(stores));
  }

  List<NamedAttributes.Candidate> callbacks(
      String name, Function<String, List<NamedAttributes.Candidate>> find) {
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

  private GatheredNames names() {
    GatheredNames built = names;
    return built != null ? built : build();
  }

  /** Each thread that needs the index gathers parts of it, rather than wait for another. */
  private GatheredNames build() {
    for (Part part; (part = untaken.poll()) != null; ) {
      part.gather();
    }
    return join();
  }

  private synchronized GatheredNames join() {
    GatheredNames all = names;
    if (all == null) {
      all = GatheredNames.join(parts.stream().map(Part::gather).toList());

      parts.clear();
      names = all;
    }
    return all;
  }

  private final class Part {
    private final List<String> paths;
    private @Nullable GatheredNames gathered;

    Part(List<String> paths) {
      this.paths = paths;
    }

    synchronized GatheredNames gather() {
      if (gathered == null) {
        GatheredNames own = new GatheredNames();
        paths.forEach(path -> own.add(path, FactsReader.summary(facts.apply(path))));
        gathered = own;
      }
      return gathered;
    }
  }
}
