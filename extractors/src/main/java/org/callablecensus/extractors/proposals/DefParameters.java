package org.callablecensus.extractors.proposals;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;

/** Writes a parameter list as a def does, or with some positional-only ones as bare types. */
final class DefParameters {
  private DefParameters() {}

  /** Replaces each ParamSpec or "..." by the *args and **kwargs that it stands for. */
  static List<Parameter> expanded(List<Parameter> parameters) {
    List<Parameter> expanded = new ArrayList<>(parameters.size() + 1);
    Parameter kwargs = null;
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Parameter.Kind.ANYTHING
          || parameter.kind() == Parameter.Kind.PARAM_SPEC) {
        expanded.add(Parameter.unnamed(Parameter.Kind.VAR_POSITIONAL, half(parameter, ".args")));
        kwargs = Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, half(parameter, ".kwargs"));
      } else {
        expanded.add(parameter);
      }
    }
    if (kwargs != null) {
      expanded.add(kwargs);
    }
    return expanded;
  }

  private static Type half(Parameter tail, String suffix) {
    return tail.kind() == Parameter.Kind.ANYTHING
        ? Type.ANY
        : new Type.Bracketed("", List.of(tail.type()), suffix);
  }

  /** Every parameter with a name, as in a def. */
  static String named(Proposal proposal, Signature signature) {
    List<Parameter> parameters = expanded(withOneVariadic(signature.parameters()));
    int slash = -1;
    for (int i = 0; i < parameters.size(); i++) {
      slash = parameters.get(i).kind() == Parameter.Kind.POSITIONAL_ONLY ? i : slash;
    }
    Set<String> taken = namesOf(parameters);
    return join(parameters, slash, i -> named(proposal, parameters.get(i), "_" + i, taken));
  }

  /** A def has no place for parameters after *Ts, so they go into a tuple with it. */
  private static List<Parameter> withOneVariadic(List<Parameter> parameters) {
    List<Parameter> folded = new ArrayList<>(parameters.size());
    List<Type> items = new ArrayList<>(0);
    int place = -1;
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Parameter.Kind.VARIADIC) {
        items.add(new Type.Bracketed("*", List.of(parameter.type()), ""));
        place = place < 0 ? folded.size() : place;
      } else if (place >= 0 && parameter.isPositional()) {
        items.add(parameter.type());
      } else {
        folded.add(parameter);
      }
    }
    if (items.size() < 2) {
      return parameters;
    }
    folded.add(
        place,
        Parameter.unnamed(Parameter.Kind.VARIADIC, new Type.Bracketed("tuple[", items, "]")));
    return folded;
  }

  static Set<String> namesOf(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).filter(Objects::nonNull).collect(toSet());
  }

  /** One parameter. If it has no name, it is given one that is not taken. */
  static String named(Proposal proposal, Parameter parameter, String fallback, Set<String> taken) {
    String lead =
        switch (parameter.kind()) {
          case VAR_POSITIONAL -> "*" + nameOr(parameter, "args", taken) + ": ";
          case VARIADIC -> "*" + nameOr(parameter, "args", taken) + ": *";
          case VAR_KEYWORD -> "**" + nameOr(parameter, "kwargs", taken) + ": ";
          default -> nameOr(parameter, fallback, taken) + ": ";
        };
    return lead + proposal.write(parameter.type()) + (parameter.optional() ? " = ..." : "");
  }

  private static String nameOr(Parameter parameter, String fallback, Set<String> taken) {
    if (parameter.name() != null) {
      return parameter.name();
    }
    return taken.contains(fallback) ? nameOr(parameter, fallback + "_", taken) : fallback;
  }

  /** Joins the items, with "/" after the one at {@code slash}, and "*" where it is needed. */
  static String join(List<Parameter> parameters, int slash, IntFunction<String> item) {
    StringJoiner items = new StringJoiner(", ");
    boolean starred = false;
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.kind() == Parameter.Kind.KEYWORD_ONLY && !starred) {
        items.add("*");
      }
      starred |= !parameter.isPositional();
      items.add(item.apply(i));
      if (i == slash) {
        items.add("/");
      }
    }
    return items.toString();
  }
}
