package org.callablecensus.extractors.signatures;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;

/**
 * Something that can be called: one signature, or a protocol's overloads and other members.
 *
 * @param members each as it would stand in a class body, on one line
 * @param bare it was written as Callable alone
 */
public record CallableType(List<Signature> overloads, List<String> members, boolean bare) {
  public static CallableType of(Signature signature) {
    return new CallableType(List.of(signature), List.of(), false);
  }

  /**
   * Drops the types that no rule of compatibility looks at, so that callables of one shape are
   * equal.
   */
  public CallableType shape() {
    return new CallableType(
        overloads.stream().map(Signature::shape).distinct().toList(), List.of(), false);
  }

  /** A copy with another return type. */
  public CallableType returning(Type returns) {
    return new CallableType(
        overloads.stream().map(one -> new Signature(one.parameters(), returns, false)).toList(),
        members,
        false);
  }

  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    overloads.forEach(signature -> features.addAll(signature.features()));
    if (overloads.size() > 1) {
      features.add(Feature.OVERLOADED);
    }
    if (!members.isEmpty()) {
      features.add(Feature.MEMBERS);
    }
    return features;
  }

  public static Category category(Set<Feature> features) {
    if (EnumSet.of(Feature.ELLIPSIS).containsAll(features)) {
      return Category.SHORTHAND;
    }
    return EnumSet.of(Feature.ELLIPSIS, Feature.PARAMSPEC, Feature.VARIADIC, Feature.VAR_POSITIONAL)
            .containsAll(features)
        ? Category.PARAMSPEC
        : Category.COMPLEX;
  }
}
