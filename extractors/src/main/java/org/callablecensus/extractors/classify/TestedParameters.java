package org.callablecensus.extractors.classify;

import java.util.HashSet;
import java.util.Set;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.Place;

/** Finds the parameters that an {@code isinstance} tests for one of the repository's classes. */
final class TestedParameters {
  private static final ModuleCache<Facts, Set<Place>> TESTED = new ModuleCache<>();

  private TestedParameters() {}

  static boolean isTested(Inference inference, Holder.OfParameter parameter) {
    PythonModule module = parameter.module();
    return TESTED
        .get(module, module.facts(), () -> find(inference, module))
        .contains(parameter.formal().place());
  }

  private static Set<Place> find(Inference inference, PythonModule module) {
    Facts facts = module.facts();
    Set<Place> tested = new HashSet<>();
    for (Variable variable : facts.variables()) {
      if (variable.kind() == Variable.Kind.PARAMETER
          && variable.values().get(0) instanceof Value.OfParameter slot
          && variable.clues().stream().anyMatch(clue -> isOwnClass(inference, module, clue))) {
        tested.add(facts.definitions().get(slot.definition()).formals().get(slot.formal()).place());
      }
    }
    return tested;
  }

  private static boolean isOwnClass(Inference inference, PythonModule module, Value clue) {
    return clue instanceof Value.Taken taken
        && taken.step() == Value.Step.INSTANCE
        && inference.typeOf(module, taken).types().stream()
            .anyMatch(Inferred.Instance.class::isInstance);
  }
}
