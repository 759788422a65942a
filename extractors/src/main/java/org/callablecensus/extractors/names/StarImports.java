package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Binding;
import org.jspecify.annotations.Nullable;

/** The names that a module gets from "from m import *", and so passes on with its own. */
final class StarImports extends StarSource {
  /** If more modules than this define one name, only the nearest are considered. */
  private static final int MAX_OFFERS = 16;

  private final Modules modules;
  private final PythonModule module;

  private final Map<String, CycleGuard.Cell<Meaning>> cells = new HashMap<>();

  private @Nullable StarSource exported;

  StarImports(Modules modules, PythonModule module) {
    this.modules = modules;
    this.module = module;
  }

  Meaning find(String name) {
    if (module.facts().starImports().isEmpty()) {
      return Meaning.None.ABSENT;
    }
    CycleGuard.Cell<Meaning> cell =
        cells.computeIfAbsent(name, key -> new CycleGuard.Cell<>(() -> sortKey() + '*' + key));
    return modules.guard.get(cell, () -> search(name));
  }

  private Meaning search(String name) {
    Meaning best = Meaning.None.ABSENT;
    List<StarSource> givers = new ArrayList<>();
    Lineage<StarSource> at = Lineages.<StarSource>of(this).findNext(name);
    for (int i = 0; at != null && i < MAX_OFFERS && !best.is(name); at = at.findNext(name), i++) {
      StarSource source = at.first();
      if (source != this && givers.stream().noneMatch(giver -> hides(giver, source))) {
        best = Precedence.better(name, best, source.give(name));
        givers.add(source);
      }
    }
    return best;
  }

  /** A module's own name hides the one that it imports. */
  private static boolean hides(StarSource importer, StarSource source) {
    return Lineages.of(importer).contains(source) && !Lineages.of(source).contains(importer);
  }

  /** The last import comes first, since its names would win. */
  @Override
  List<StarSource> parents() {
    List<StarSource> sources = new ArrayList<>();
    for (Binding.From star : module.facts().starImports()) {
      Meaning from = module.imported(star.level(), star.module());
      PythonModule inside = from instanceof Meaning.Namespace n ? modules.contents(n) : null;
      if (inside != null) {
        sources.add(inside.stars().exported());
      } else if (star.level() == 0) {
        sources.add(modules.outsideSource(star.module()));
      }
    }
    Collections.reverse(sources);
    return sources;
  }

  private StarSource exported() {
    if (exported == null) {
      List<String> listed = module.facts().exports();
      exported = listed == null ? this : listing(new HashSet<>(listed), module::global);
    }
    return exported;
  }

  @Override
  Meaning give(String name) {
    return name.startsWith("_") ? Meaning.None.ABSENT : module.global(name);
  }

  @Override
  Set<String> names() {
    return module.globalNames();
  }

  @Override
  String sortKey() {
    return module.path();
  }
}
