package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Arguments;

/** The narrowest signature that serves some calls. */
public final class Suggestion {
  private Suggestion() {}

  public static Signature serving(List<Arguments> calls) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    boolean star = false;
    boolean doubleStar = false;
    Map<String, Integer> keywords = new LinkedHashMap<>();
    for (Arguments call : calls) {
      least = Math.min(least, call.positional());
      most = Math.max(most, call.positional());
      star |= call.star();
      doubleStar |= call.doubleStar();
      call.keywords().forEach(keyword -> keywords.merge(keyword, 1, Integer::sum));
    }
    List<Parameter> parameters = positional(least, star ? least : most);
    if (star) {
      parameters.add(
          doubleStar
              ? Parameter.ANYTHING
              : Parameter.unnamed(Parameter.Kind.VAR_POSITIONAL, Type.ANY));
    }
    keywords.forEach(
        (name, uses) ->
            parameters.add(
                new Parameter(Parameter.Kind.KEYWORD_ONLY, name, uses < calls.size(), Type.ANY)));
    if (doubleStar && !star) {
      parameters.add(Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, Type.ANY));
    }
    return new Signature(parameters, Type.ANY, false);
  }

  /** A list of positional-only parameters of any type, of which the first ones are required. */
  public static List<Parameter> positional(int required, int all) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < all; i++) {
      parameters.add(new Parameter(Parameter.Kind.POSITIONAL_ONLY, null, i >= required, Type.ANY));
    }
    return parameters;
  }
}
