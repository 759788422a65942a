package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Need;
import org.callablecensus.extractors.types.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * What a callback's annotations say.
 *
 * @param need null unless it is precise or a protocol
 * @param named it is a protocol whose parameters a call may name
 * @param catchAll overloads make it precise, and another version leaves it loose
 */
public record CallbackTyping(
    Declared declared,
    @Nullable Need need,
    boolean named,
    @Nullable String declaredAs,
    @Nullable String looseAlias,
    @Nullable String text,
    boolean catchAll) {
  static CallbackTyping of(Declaration declaration, TypeNames names, boolean overloaded) {
    return new CallbackTyping(
        declaration.declared(),
        declaration.need(),
        declaration.isNamed(),
        names.of(declaration),
        names.ofLoose(declaration),
        declaration.text(),
        overloaded && declaration.isPartlyLoose());
  }

  boolean saysLessThan(CallbackTyping other) {
    int order = Need.ORDER.compare(need, other.need);
    return order < 0 || (order == 0 && declared.saysLessThan(other.declared));
  }
}
