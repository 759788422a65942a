package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;

/** A precise Callable or a protocol that a callback is declared as. */
public final class DeclaredType {
  /** The type with some or all of its parameters made positional-only. */
  public record Variant(CallableType type, Reason reason) {
    private Variant(CallableType type) {
      this(type, Reason.of(type.features()));
    }
  }

  private final CallableType type;
  private final Category category;
  private final Set<String> names;
  private final Variant withoutNames;

  /** Many callbacks may share a protocol of many overloads, so each variant is made only once. */
  private final Map<Set<String>, Variant> variants = new ConcurrentHashMap<>();

  private DeclaredType(CallableType type, Category category, Set<String> names) {
    this.type = type;
    this.category = category;
    this.names = names;
    this.withoutNames = names.isEmpty() ? new Variant(type) : variantWith(Set.of());
  }

  static DeclaredType of(CallableForm callable) {
    return new DeclaredType(callable.type(), requireNonNull(callable.form().category()), Set.of());
  }

  static DeclaredType of(CallbackProtocol protocol) {
    CallableType type = protocol.type();
    Set<String> names =
        type.overloads().stream()
            .flatMap(overload -> overload.parameters().stream())
            .filter(parameter -> parameter.kind() == Parameter.Kind.STANDARD)
            .map(Parameter::keyword)
            .collect(toSet());
    return new DeclaredType(type, protocol.category(), names);
  }

  public CallableType type() {
    return type;
  }

  /** The category of the type as it is written. */
  public Category category() {
    return category;
  }

  /** The parameters of a protocol that callers may pass either by position or by name. */
  public Set<String> names() {
    return names;
  }

  /** The same type with those parameters positional-only. */
  public Variant withoutNames() {
    return withoutNames;
  }

  public Reason reasonWithoutNames() {
    return withoutNames.reason();
  }

  /** Whether the arrow could spell it if its parameters had no names. */
  public boolean isComplexOnlyByNames() {
    return !names.isEmpty() && reasonWithoutNames().category() != Category.COMPLEX;
  }

  /** The type with its parameters positional-only, up to the first one whose name is used. */
  public Variant keepingNames(Set<String> used) {
    Set<String> kept = used.stream().filter(names::contains).collect(toSet());
    return kept.isEmpty() ? withoutNames : variants.computeIfAbsent(kept, this::variantWith);
  }

  private Variant variantWith(Set<String> kept) {
    List<Signature> overloads =
        type.overloads().stream().map(one -> one.keepingNames(kept::contains)).toList();
    return new Variant(new CallableType(overloads, type.members(), false));
  }
}
