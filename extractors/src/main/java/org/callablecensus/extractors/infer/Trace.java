package org.callablecensus.extractors.infer;

import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Via;
import org.jspecify.annotations.Nullable;

/**
 * Where following a value back has led.
 *
 * @param origin the first callback that it reached
 * @param definition what tells the one def, class or import that it may be from any other
 * @param several it may be two different definitions
 */
record Trace(@Nullable Origin origin, @Nullable Object definition, boolean several) {
  static final Trace NOTHING = new Trace(null, null, false);

  static Trace to(@Nullable Origin origin) {
    return origin == null ? NOTHING : new Trace(origin, null, false);
  }

  static Trace toDefinition(Object identity) {
    return new Trace(null, identity, false);
  }

  Trace or(Trace other) {
    if (origin != null || other.origin != null) {
      return origin != null ? this : other;
    } else if (definition == null || other.definition == null) {
      return definition != null ? this : other;
    }
    return new Trace(
        null, definition, several || other.several || !definition.equals(other.definition));
  }

  /** Two different definitions are a choice, which stands at the local that holds them. */
  Trace orChoice(PythonModule module, Value value, Holder.@Nullable OfVariable local) {
    return several
        ? to(new Origin(Via.CHOICE, new Holder.Undeclared(null, local), "", module, value))
        : this;
  }
}
