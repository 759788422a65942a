package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Shape;

/** The narrowest signature that serves some calls. */
public final class Suggestion {
  private Suggestion() {}

  public static Signature serving(List<Arguments> calls) {
    Arguments first = calls.get(0);
    boolean alike = calls.stream().allMatch(first::equals);
    List<Parameter> parameters;
    if (alike && first.shape() == Shape.ARGS_KWARGS && first.trailing() == 0) {
      parameters = positional(first.leading(), first.leading());
      parameters.add(Parameter.unnamed(Parameter.Kind.PARAM_SPEC, new Type.Atom("P")));
    } else if (alike && first.shape() == Shape.ARGS) {
      parameters = positional(first.leading(), first.leading());
      parameters.add(Parameter.unnamed(Parameter.Kind.VARIADIC, new Type.Atom("Ts")));
      parameters.addAll(positional(first.trailing(), first.trailing()));
    } else {
      parameters = general(calls);
    }
    return new Signature(parameters, Type.ANY, false);
  }

  private static List<Parameter> general(List<Arguments> calls) {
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
      parameters.add(Parameter.unnamed(Parameter.Kind.VAR_POSITIONAL, Type.ANY));
    }
    keywords.forEach(
        (name, uses) ->
            parameters.add(
                new Parameter(Parameter.Kind.KEYWORD_ONLY, name, uses < calls.size(), Type.ANY)));
    if (doubleStar) {
      parameters.add(Parameter.unnamed(Parameter.Kind.VAR_KEYWORD, Type.ANY));
    }
    return parameters;
  }

  private static List<Parameter> positional(int required, int all) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < all; i++) {
      parameters.add(new Parameter(Parameter.Kind.POSITIONAL_ONLY, null, i >= required, Type.ANY));
    }
    return parameters;
  }
}
