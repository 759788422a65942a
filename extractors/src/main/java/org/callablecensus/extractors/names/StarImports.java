package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.callablecensus.extractors.facts.Binding;
import org.jspecify.annotations.Nullable;

/** The names that a module gets from "from m import *". */
final class StarImports {
  private final Modules modules;
  private final PythonModule module;
  private final Map<String, CycleGuard.Cell> cells = new HashMap<>();
  private @Nullable Set<String> exports;

  /** The modules that are imported from, the last first, since its names would win. */
  private @Nullable List<Function<String, Meaning>> sources;

  StarImports(Modules modules, PythonModule module) {
    this.modules = modules;
    this.module = module;
  }

  Meaning find(String name) {
    if (module.facts().starImports().isEmpty()) {
      return Meaning.None.ABSENT;
    }
    CycleGuard.Cell cell = cells.computeIfAbsent(name, unused -> modules.newStarCell());
    return modules.guard.get(cell, () -> search(name));
  }

  private Meaning search(String name) {
    Meaning best = Meaning.None.ABSENT;
    for (Function<String, Meaning> source : sources()) {
      Meaning offered = source.apply(name);
      if (best != Meaning.None.ABSENT && offered != Meaning.None.ABSENT && !best.equals(offered)) {
        modules.guard.noteChoice();
      }
      best = Precedence.better(name, best, offered);
      if (best.is(name)) {
        break;
      }
    }
    return best;
  }

  private List<Function<String, Meaning>> sources() {
    if (sources == null) {
      sources = new ArrayList<>();
      for (Binding.From star : module.facts().starImports()) {
        Meaning from = module.imported(star.level(), star.module());
        PythonModule inside = from instanceof Meaning.Namespace n ? modules.contents(n) : null;
        sources.add(inside != null ? inside.stars()::exported : name -> outside(star, name));
      }
      Collections.reverse(sources);
    }
    return sources;
  }

  private static Meaning outside(Binding.From star, String name) {
    Meaning known = star.level() == 0 ? Vocabulary.definedBy(star.module(), name) : null;
    return known == null ? Meaning.None.ABSENT : known;
  }

  /** What a star import of this module gives. */
  private Meaning exported(String name) {
    List<String> listed = module.facts().exports();
    if (listed != null && exports == null) {
      exports = new HashSet<>(listed);
    }
    boolean visible = exports == null ? !name.startsWith("_") : exports.contains(name);
    return visible ? module.global(name) : Meaning.None.ABSENT;
  }
}
