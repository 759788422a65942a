package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.types.TypeArguments;
import org.callablecensus.extractors.types.WrittenType;

/**
 * Finds the annotation that an unannotated parameter borrows from the attribute, or the module's
 * variable, that stores it.
 */
final class BorrowedAnnotations {
  private BorrowedAnnotations() {}

  /** None for a parameter that has its own. */
  static List<WrittenType> annotations(Holder.OfParameter parameter) {
    if (parameter.formal().annotation() == null) {
      for (String name : parameter.formal().storedAs()) {
        List<WrittenType> found = ofAttribute(parameter, name);
        found = found.isEmpty() ? ofGlobal(parameter, name) : found;
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  private static List<WrittenType> ofAttribute(Holder.OfParameter parameter, String name) {
    if (parameter.definition().owner() < 0) {
      return List.of();
    }
    PythonClass owner = parameter.module().classAt(parameter.definition().owner());
    ClassAttribute attribute = ClassAttributes.of(owner, name);
    return attribute.declared() != null && attribute.feeders().stream().anyMatch(parameter::isSame)
        ? attribute.annotations(TypeArguments.NONE, owner)
        : List.of();
  }

  private static List<WrittenType> ofGlobal(Holder.OfParameter parameter, String name) {
    PythonModule module = parameter.module();
    int index = module.globalVariable(name);
    Variable variable = index < 0 ? null : module.facts().variables().get(index);
    return variable != null
            && StoredParameters.of(module, variable).stream().anyMatch(parameter::isSame)
        ? new Holder.OfVariable(module, variable).annotations()
        : List.of();
  }
}
