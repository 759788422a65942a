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
    if (keywords.size() == 1 || keywords.stream().noneMatch(UnpackProposal::isUnpacked)) {
      lacking.remove(Feature.KEYWORD_ONLY);
      lacking.remove(Feature.VAR_KEYWORD);
    }
    if (signature.parameters().stream().noneMatch(p -> p.isPositional() && p.optional())) {
      lacking.remove(Feature.OPTIONAL);
    }
    return lacking;
  }

  @Override
  public @Nullable String obstacleInline(CallableType type) {
    return !keywords(type.overloads().get(0)).stream().allMatch(UnpackProposal::isUnpacked)
        ? "its TypedDict cannot stand inside another type"
        : obstacle(type);
  }

  @Override
  String render(Signature signature) {
    List<Parameter> keywords = keywords(signature);
    List<Parameter> parameters = new ArrayList<>(signature.parameters());
    parameters.removeIf(UnpackProposal::isKeyword);
    boolean ready = keywords.stream().allMatch(UnpackProposal::isUnpacked);
    if (!keywords.isEmpty()) {
      Type unpacked = ready ? keywords.get(0).type() : new Type.Atom("Unpack[K]");
      parameters.add(Parameter.unnamed(Parameter.Kind.POSITIONAL_ONLY, unpacked));
    }
    return super.render(new Signature(parameters, signature.returns(), signature.async()))
        + (ready ? "" : definition(keywords));
  }

  private String definition(List<Parameter> keywords) {
    String others = "closed=True";
    StringJoiner keys = new StringJoiner("; ").setEmptyValue("...");
    for (Parameter keyword : keywords) {
      String type = write(keyword.type());
      if (keyword.kind() == Parameter.Kind.VAR_KEYWORD) {
        others = "extra_items=" + type;
      } else {
        keys.add(keyword.name() + ": " + (keyword.optional() ? "NotRequired[" + type + "]" : type));
      }
    }
    return "; class K(TypedDict, " + others + "): " + keys;
  }

  private static boolean isUnpacked(Parameter keyword) {
    return keyword.type() instanceof Type.Keywords;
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
