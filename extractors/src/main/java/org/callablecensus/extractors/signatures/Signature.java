package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Parameters and a result.
 *
 * @param async it is an async def, so a call gives an awaitable of the return type
 */
public record Signature(List<Parameter> parameters, Type returns, boolean async) {
  /** The signature of a bare Callable. */
  public static final Signature ANY = new Signature(List.of(Parameter.ANYTHING), Type.ANY, false);

  public boolean has(Parameter.Kind kind) {
    for (Parameter parameter : parameters) {
      if (parameter.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  Signature shape() {
    return new Signature(parameters.stream().map(Parameter::shape).toList(), Type.ANY, false);
  }

  /** What it uses beyond required positional-only parameters. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Parameter parameter : parameters) {
      Feature feature =
          switch (parameter.kind()) {
            case POSITIONAL_ONLY -> null;
            case STANDARD -> Feature.NAMED;
            case VAR_POSITIONAL -> Feature.VAR_POSITIONAL;
            case KEYWORD_ONLY -> Feature.KEYWORD_ONLY;
            case VAR_KEYWORD -> Feature.VAR_KEYWORD;
            case VARIADIC -> Feature.VARIADIC;
            case PARAM_SPEC -> Feature.PARAMSPEC;
            case ANYTHING -> parameters.size() == 1 ? Feature.ELLIPSIS : Feature.OPEN_TAIL;
          };
      if (feature != null) {
        features.add(feature);
      }
      if (parameter.optional()) {
        features.add(Feature.OPTIONAL);
      }
    }
    return features;
  }

  /** A copy whose parameters are positional-only, up to the first one whose name is used. */
  public Signature keepingNames(Predicate<String> used) {
    List<Parameter> kept = new ArrayList<>(parameters);
    for (int i = 0; i < kept.size() && kept.get(i).isPositional(); i++) {
      Parameter parameter = kept.get(i);
      if (parameter.keyword() != null && used.test(parameter.keyword())) {
        break;
      }
      kept.set(i, parameter.with(Parameter.Kind.POSITIONAL_ONLY, parameter.optional()));
    }
    return new Signature(kept, returns, async);
  }

  /** What is left after functools.partial; null if that cannot be known or could not work. */
  public @Nullable Signature partial(Arguments given) {
    if (given.star() || given.doubleStar()) {
      return null;
    }
    List<Parameter> left = new ArrayList<>();
    int positional = given.leading();
    boolean keywordSeen = false;
    for (Parameter parameter : parameters) {
      boolean named = parameter.keyword() != null && given.keywords().contains(parameter.keyword());
      keywordSeen |= named && parameter.isPositional();
      if (parameter.isPositional() && positional > 0) {
        positional--;
      } else if (named || (keywordSeen && parameter.kind() == Parameter.Kind.STANDARD)) {
        left.add(parameter.with(Parameter.Kind.KEYWORD_ONLY, named || parameter.optional()));
      } else if (!keywordSeen || parameter.kind() != Parameter.Kind.VAR_POSITIONAL) {
        left.add(parameter);
      }
    }
    return Fit.isOverfull(given, this) ? null : new Signature(left, returns, async);
  }
}
