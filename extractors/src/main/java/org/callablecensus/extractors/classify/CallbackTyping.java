package org.callablecensus.extractors.classify;

import java.util.Comparator;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.DeclaredType;
import org.callablecensus.extractors.types.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * The type that a callback is declared with, over all its annotations.
 *
 * @param decider the precise Callable or protocol that needs the most as it is written, if any
 * @param neediest the one that needs the most if no call passes a parameter by name
 * @param returns the return type of a loose Callable; else Any
 * @param catchAll overloads make it precise, and another version leaves it loose
 * @param offersAChoice it is a union of several callable types
 */
public record CallbackTyping(
    Declared declared,
    @Nullable DeclaredType decider,
    @Nullable DeclaredType neediest,
    Type returns,
    @Nullable String declaredAs,
    @Nullable String looseAlias,
    @Nullable String text,
    boolean catchAll,
    boolean offersAChoice) {

  static final CallbackTyping NONE =
      new CallbackTyping(Declared.NONE, null, null, Type.ANY, null, null, null, false, false);

  private static final Comparator<@Nullable DeclaredType> LEAST_FIRST =
      Comparator.nullsFirst(
          Comparator.comparing(DeclaredType::category)
              .thenComparing(DeclaredType::reasonWithoutNames, Comparator.reverseOrder()));

  static CallbackTyping of(Declaration declaration, TypeNames names, boolean overloaded) {
    return new CallbackTyping(
        declaration.declared(),
        declaration.decidingType(),
        declaration.neediestType(),
        declaration.looseReturns(),
        names.of(declaration),
        names.ofLoose(declaration),
        declaration.text(),
        overloaded && declaration.isPartlyLoose(),
        declaration.offersAChoice());
  }

  boolean saysLessThan(CallbackTyping other) {
    int order = LEAST_FIRST.compare(decider, other.decider);
    return order < 0 || (order == 0 && declared.saysLessThan(other.declared));
  }
}
