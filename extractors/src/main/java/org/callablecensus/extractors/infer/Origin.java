package org.callablecensus.extractors.infer;

import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Via;

/**
 * The callback that a value is, and how it was reached.
 *
 * @param steps what leads from the holder to the callback: "e" for an element, "r" for a result
 * @param key the keys of a TypedDict or of **kwargs on that way, each after a bracket
 * @param byName an attribute's name alone decided
 * @param rebound it may by then hold something else
 * @param source the value, in a module, whose type is the callback's
 */
public record Origin(
    Via via,
    Holder holder,
    String steps,
    String key,
    boolean byName,
    boolean rebound,
    PythonModule module,
    Value source) {

  Origin(Via via, Holder holder, String steps, PythonModule module, Value source) {
    this(via, holder, steps, "", false, false, module, source);
  }

  public CallbackKind kind() {
    if (!steps.isEmpty()) {
      return steps.endsWith("e") ? CallbackKind.ELEMENT : CallbackKind.RESULT;
    } else if (holder instanceof Holder.Undeclared) {
      return CallbackKind.UNKNOWN;
    }
    return holder instanceof Holder.OfParameter ? CallbackKind.PARAMETER : CallbackKind.VARIABLE;
  }

  Origin through(Via other) {
    return new Origin(other, holder, steps, key, byName, rebound, module, source);
  }

  Origin heldBy(Holder other) {
    return new Origin(via, other, steps, key, byName, rebound, module, source);
  }

  Origin typedAs(Value other) {
    return new Origin(via, holder, steps, key, byName, rebound, module, other);
  }

  Origin keyed(String other) {
    return new Origin(via, holder, steps, other, byName, rebound, module, source);
  }

  Origin byName(boolean also) {
    return new Origin(via, holder, steps, key, byName || also, rebound, module, source);
  }

  Origin rebound(boolean also) {
    return new Origin(via, holder, steps, key, byName, rebound || also, module, source);
  }
}
