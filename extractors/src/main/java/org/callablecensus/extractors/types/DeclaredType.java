package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;

/**
 * A precise Callable or a protocol that a callback is declared as.
 *
 * @param category that of the type as it is written
 * @param hasNames it is a protocol that lets callers pass a parameter by position or by name
 * @param withoutNames the same type with those parameters positional-only
 */
public record DeclaredType(
    CallableType type,
    Category category,
    boolean hasNames,
    CallableType withoutNames,
    Reason reasonWithoutNames) {
  private DeclaredType(
      CallableType type, Category category, boolean hasNames, CallableType withoutNames) {
    this(type, category, hasNames, withoutNames, Reason.of(withoutNames.features()));
  }

  static DeclaredType of(CallableForm callable) {
    CallableType type = callable.type();
    return new DeclaredType(type, requireNonNull(callable.form().category()), false, type);
  }

  static DeclaredType of(CallbackProtocol protocol) {
    CallableType type = protocol.type();
    boolean hasNames = type.features().contains(Feature.NAMED);
    return new DeclaredType(
        type, protocol.category(), hasNames, hasNames ? keepingNames(type, name -> false) : type);
  }

  /** Whether the arrow could spell it if its parameters had no names. */
  public boolean isComplexOnlyByNames() {
    return hasNames && reasonWithoutNames.category() != Category.COMPLEX;
  }

  /** The type with its parameters positional-only, up to the first one whose name is used. */
  public CallableType keepingNames(Predicate<String> used) {
    return keepingNames(type, used);
  }

  private static CallableType keepingNames(CallableType type, Predicate<String> used) {
    List<Signature> overloads =
        type.overloads().stream().map(one -> one.keepingNames(used)).toList();
    return new CallableType(overloads, type.members(), false);
  }
}
