package org.callablecensus.extractors.proposals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.jspecify.annotations.Nullable;

/** PEP 821: positional-only parameters, then keyword-only ones as an unpacked TypedDict. */
final class UnpackProposal extends CallableProposal {
  UnpackProposal() {
    super("unpack");
  }

  @Override
  Set<Feature> lacks(CallableType type) {
    Set<Feature> lacking = super.lacks(type);
    Signature signature = type.overloads().get(0);
    List<Parameter> keywords = keywords(signature);
    boolean open =
        signature.has(Parameter.Kind.ANYTHING) || signature.has(Parameter.Kind.PARAM_SPEC);
    if (open || keywords.isEmpty()) {
      return lacking;
    }
    if (!signature.has(Parameter.Kind.VAR_KEYWORD)) {
      lacking.remove(Feature.KEYWORD_ONLY);
    } else if (keywords.size() == 1 && keywords.get(0).type() instanceof Type.Keywords) {
      lacking.remove(Feature.VAR_KEYWORD);
    }
    if (signature.parameters().stream().noneMatch(p -> p.isPositional() && p.optional())) {
      lacking.remove(Feature.OPTIONAL);
    }
    return lacking;
  }

  @Override
  public @Nullable String obstacleInline(CallableType type) {
    return type.features().contains(Feature.KEYWORD_ONLY)
        ? "its TypedDict cannot stand inside another type"
        : obstacle(type);
  }

  @Override
  String render(Signature signature) {
    List<Parameter> keywords = keywords(signature);
    List<Parameter> parameters = new ArrayList<>(signature.parameters());
    parameters.removeIf(UnpackProposal::isKeyword);
    StringJoiner definition =
        new StringJoiner("; ", "; class K(TypedDict): ", "").setEmptyValue("");
    Type unpacked = new Type.Atom("Unpack[K]");
    for (Parameter keyword : keywords) {
      if (keyword.kind() == Parameter.Kind.VAR_KEYWORD) {
        unpacked = keyword.type();
      } else {
        String type = write(keyword.type());
        definition.add(
            keyword.name() + ": " + (keyword.optional() ? "NotRequired[" + type + "]" : type));
      }
    }
    if (!keywords.isEmpty()) {
      parameters.add(Parameter.unnamed(Parameter.Kind.POSITIONAL_ONLY, unpacked));
    }
    return super.render(new Signature(parameters, signature.returns(), signature.async()))
        + definition;
  }

  private static List<Parameter> keywords(Signature signature) {
    List<Parameter> keywords = new ArrayList<>(signature.parameters());
    keywords.removeIf(parameter -> !isKeyword(parameter));
    return keywords;
  }

  private static boolean isKeyword(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.KEYWORD_ONLY
        || parameter.kind() == Parameter.Kind.VAR_KEYWORD;
  }
}
