package org.callablecensus.extractors.signatures;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.callablecensus.extractors.signatures.Parameter.Kind;
import org.jspecify.annotations.Nullable;

/** The lists of parameters that the typing specification, or Python itself, forbids. */
public final class ForbiddenShapes {
  private static final Pattern HALF_OF_A_PARAM_SPEC =
      Pattern.compile("['\"]?(?:\\w+\\.)*_*[A-Z]\\w*\\.(?:args|kwargs)['\"]?");

  private ForbiddenShapes() {}

  /** What is forbidden in a callable's own parameters, as a noun phrase; null if nothing is. */
  public static @Nullable String in(CallableType type) {
    for (Signature signature : type.overloads()) {
      String found = inTails(signature);
      found = found != null ? found : inOrder(signature.parameters());
      found = found != null ? found : inNames(signature.parameters());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable String inTails(Signature signature) {
    List<String> halves =
        signature.parameters().stream()
            .filter(p -> p.type() instanceof Type.Atom a && isHalfOfAParamSpec(a.text()))
            .map(p -> p.kind() + ((Type.Atom) p.type()).text().replaceAll("['\"]", ""))
            .toList();
    if (!halves.isEmpty()
        && !String.join(" ", halves)
            .matches(Kind.VAR_POSITIONAL + "(.*)\\.args " + Kind.VAR_KEYWORD + "\\1\\.kwargs")) {
      return "P.args or P.kwargs outside the pair *args: P.args, **kwargs: P.kwargs";
    } else if ((signature.has(Kind.PARAM_SPEC) || !halves.isEmpty())
        && signature.has(Kind.KEYWORD_ONLY)) {
      return "a keyword-only parameter between P.args and P.kwargs";
    }
    long unbounded =
        UnpackedTuples.spread(signature).parameters().stream()
            .filter(p -> isUnbounded(p.kind()))
            .count();
    boolean takesKeywords = signature.has(Kind.PARAM_SPEC) || signature.has(Kind.ANYTHING);
    return unbounded > 1 || (takesKeywords && signature.has(Kind.VAR_KEYWORD))
        ? "two parameters that take the same open-ended arguments"
        : null;
  }

  private static boolean isHalfOfAParamSpec(String type) {
    return type.contains("args") && HALF_OF_A_PARAM_SPEC.matcher(type).matches();
  }

  private static @Nullable String inOrder(List<Parameter> parameters) {
    Parameter before = null;
    for (Parameter parameter : parameters) {
      Kind kind = parameter.kind();
      if (before != null && before.kind() == Kind.VARIADIC && kind == Kind.POSITIONAL_ONLY) {
        // It belongs to the tuple that is unpacked.
        if (parameter.optional()) {
          return "a default after an unpacked tuple or TypeVarTuple";
        }
        continue;
      } else if (before != null
          && (rank(kind) < rank(before.kind()) || before.kind() == Kind.VAR_KEYWORD)) {
        return kind == Kind.POSITIONAL_ONLY && before.kind() == Kind.STANDARD
            ? "a positional-only parameter after a named one"
            : "parameters in this order";
      } else if (before != null
          && before.optional()
          && parameter.isPositional()
          && !parameter.optional()) {
        return "a required positional parameter after one with a default";
      }
      before = parameter;
    }
    return null;
  }

  private static @Nullable String inNames(List<Parameter> parameters) {
    Set<String> names = new HashSet<>();
    Set<String> keywords = new HashSet<>();
    for (Parameter parameter : parameters) {
      if (parameter.name() != null && !names.add(parameter.name())) {
        return "two parameters of one name";
      } else if (parameter.keyword() != null) {
        keywords.add(parameter.keyword());
      } else if (parameter.type() instanceof Type.Keywords dict
          && dict.fields() != null
          && dict.fields().stream().anyMatch(key -> keywords.contains(key.name()))) {
        return "a key of an unpacked TypedDict that is also a parameter's name";
      }
    }
    return null;
  }

  private static boolean isUnbounded(Kind kind) {
    return rank(kind) == rank(Kind.VAR_POSITIONAL);
  }

  private static int rank(Kind kind) {
    return switch (kind) {
      case POSITIONAL_ONLY -> 0;
      case STANDARD -> 1;
      case VAR_POSITIONAL, VARIADIC, PARAM_SPEC, ANYTHING -> 2;
      case KEYWORD_ONLY -> 3;
      case VAR_KEYWORD -> 4;
    };
  }
}
