package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modules that have one dotted name. In a monorepo there may be thousands. */
final class ModulesOfName {
  /** A module that has the name below a root. */
  record Candidate(String stem, String root, boolean file, boolean stub, Reach reach) {
    private boolean isImportableFrom(String folder, boolean python2) {
      return reach == Reach.EVERYWHERE
          || (folder.equals(root) && (python2 || reach == Reach.INSIDE))
          || (reach == Reach.INSIDE
              && folder.startsWith(root)
              && folder.startsWith("/", root.length()));
    }
  }

  /** From where a root could be on the search path. */
  enum Reach {
    EVERYWHERE,
    INSIDE,
    NOWHERE
  }

  /** Orders the candidates that are equally near to the importer. */
  private static final Comparator<Candidate> FIRST =
      Comparator.comparing((Candidate c) -> !c.file)
          .thenComparingLong(c -> c.root.chars().filter(one -> one == '/').count())
          .thenComparing(c -> !c.stub)
          .thenComparing(c -> c.stem);

  /** Each candidate is listed under its own stem, and under every folder above it. */
  private final Map<String, List<Candidate>> below = new HashMap<>();

  ModulesOfName(List<Candidate> all) {
    all.sort(FIRST);
    for (Candidate one : all) {
      for (String at = one.stem; at != null; at = above(at)) {
        below.computeIfAbsent(at, key -> new ArrayList<>()).add(one);
      }
    }
  }

  /** The stem of the nearest that has a file, or else of the nearest namespace package. */
  @Nullable String nearest(String folder, boolean python2) {
    String namespace = null;
    for (String at = below.isEmpty() ? null : folder; at != null; at = above(at)) {
      for (Candidate one : below.getOrDefault(at, List.of())) {
        if (one.isImportableFrom(folder, python2)) {
          if (one.file) {
            return one.stem;
          }
          namespace = namespace == null ? one.stem : namespace;
          break;
        }
      }
    }
    return namespace;
  }

  private static @Nullable String above(String stem) {
    return stem.isEmpty() ? null : ModuleIndex.parent(stem);
  }
}
