package org.callablecensus.extractors.types;

import java.util.Comparator;
import java.util.Set;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.signatures.CallableType;
import org.jspecify.annotations.Nullable;

/**
 * How much syntax something takes, and why.
 *
 * @param category as the shape of a type or call has it
 * @param reason what the source shows to be needed, which may be of another category; null if it
 *     shows nothing, as of a protocol that only its names make complex, and that nothing calls
 */
public record Need(Category category, @Nullable Reason reason) {
  /** From least to most. */
  public static final Comparator<@Nullable Need> ORDER =
      Comparator.nullsFirst(
          Comparator.comparing(Need::category)
              .thenComparing(
                  Need::reason, Comparator.nullsFirst(Comparator.<Reason>reverseOrder())));

  public static Need of(Reason reason) {
    return new Need(reason.category(), reason);
  }

  /** That of calls. */
  public static Need of(Shape shape) {
    return of(
        switch (shape) {
          case NAMED, KWARGS -> Reason.KEYWORDS;
          case OPTIONAL -> Reason.DEFAULTS;
          case ARGS_KWARGS -> Reason.PARAMSPEC;
          case ARGS -> Reason.VARIADIC;
          case POSITIONAL -> Reason.POSITIONAL;
        });
  }

  /** Null if it is loose. An extended form that names a parameter does so on purpose. */
  static @Nullable Need of(CallableForm callable) {
    return switch (callable.form()) {
      case ELLIPSIS, BARE, INVALID -> null;
      case POSITIONAL -> of(Reason.POSITIONAL);
      case PARAMSPEC, CONCATENATE -> of(Reason.PARAMSPEC);
      case VARIADIC -> of(Reason.VARIADIC);
      case OPEN_TAIL -> of(Reason.OPEN_TAIL);
      case EXTENDED -> {
        Set<Feature> features = callable.type().features();
        Reason named = features.contains(Feature.NAMED) ? Reason.KEYWORDS : Reason.OPEN_TAIL;
        yield of(named.and(reason(features)));
      }
    };
  }

  /** That of a protocol that is called, and never with a name. */
  static Need of(Set<Feature> features) {
    return new Need(CallableType.category(features), reason(features));
  }

  private static Reason reason(Set<Feature> features) {
    return features.stream().map(Need::reason).reduce(Reason::and).orElse(Reason.POSITIONAL);
  }

  private static Reason reason(Feature feature) {
    return switch (feature) {
      case OVERLOADED -> Reason.OVERLOADS;
      case MEMBERS -> Reason.MEMBERS;
      case KEYWORD_ONLY, VAR_KEYWORD -> Reason.KEYWORDS;
      case OPTIONAL -> Reason.DEFAULTS;
      case OPEN_TAIL -> Reason.OPEN_TAIL;
      case PARAMSPEC -> Reason.PARAMSPEC;
      case VARIADIC, VAR_POSITIONAL -> Reason.VARIADIC;
      case NAMED -> Reason.POSITIONAL;
      case ELLIPSIS -> Reason.UNCONSTRAINED;
    };
  }

  /** What serves both this and another, if there is one. */
  public Need and(@Nullable Need other) {
    return other == null
        ? this
        : new Need(
            category.compareTo(other.category) > 0 ? category : other.category,
            reason == null ? other.reason : reason.and(other.reason));
  }

  /** The same, where no call shows whether names that alone make it complex are used. */
  public Need uncalled() {
    return reason != null && reason.category() == category ? this : because(null);
  }

  /** The same category, for another reason or none. */
  public Need because(@Nullable Reason other) {
    return new Need(category, other);
  }

  /** Whether it is that of a decorator or runner, which takes a callable of any signature. */
  public boolean isGeneric() {
    return reason == null
        || reason == Reason.WRAPPER_KEYWORDS
        || reason.category() == Category.PARAMSPEC;
  }
}
