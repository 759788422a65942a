package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a function accepts every call that a declared signature allows, by shape alone. */
public final class Compatibility {
  private Compatibility() {}

  /** Each declared overload needs one overload of the function that serves it. */
  public static Verdict of(CallableType function, CallableType declared) {
    Verdict all = Verdict.YES;
    for (Signature wanted : declared.overloads()) {
      Verdict any = Verdict.NO;
      for (Signature offered : function.overloads()) {
        any = any.or(of(offered, wanted));
      }
      all = all.and(any);
    }
    return all;
  }

  public static Verdict of(Signature function, Signature declared) {
    return ofSpread(UnpackedTuples.spread(function), UnpackedTuples.spread(declared));
  }

  private static Verdict ofSpread(Signature function, Signature declared) {
    Slots wanted = Slots.of(declared, false);
    Slots offered = withTailSupplied(Slots.of(function, true), declared, wanted);
    if (wanted.vague() || offered.vague()) {
      return Verdict.UNKNOWN;
    } else if (takesAnyKeyword(declared)
        && !takesAnyKeyword(function)
        && !function.has(Parameter.Kind.ANYTHING)
        && !function.has(Parameter.Kind.PARAM_SPEC)) {
      return Verdict.NO;
    }
    int most = Math.max(wanted.positional().size(), offered.positional().size()) + 1;
    for (int count = 0; count <= most; count++) {
      Slots.Keywords allowed = wanted.after(count);
      if (allowed != null && !serves(offered.after(count), allowed)) {
        return Verdict.NO;
      }
    }
    return Verdict.YES;
  }

  /** The other keys that an unpacked TypedDict may have are not for callers to choose. */
  private static boolean takesAnyKeyword(Signature signature) {
    return signature.parameters().stream()
        .filter(parameter -> parameter.kind() == Parameter.Kind.VAR_KEYWORD)
        .anyMatch(
            kwargs ->
                !(kwargs.type() instanceof Type.Keywords dict)
                    || (dict.extraItems() && !dict.closed()));
  }

  private static boolean serves(Slots.@Nullable Keywords offered, Slots.Keywords allowed) {
    return offered != null
        && allowed.required().containsAll(offered.required())
        && allowed.named().stream().allMatch(offered::allows)
        && (!allowed.open() || (offered.open() && allowed.taken().containsAll(offered.taken())));
  }

  /** A declared "...", ParamSpec or *Ts matches whatever else the function requires. */
  private static Slots withTailSupplied(Slots function, Signature declared, Slots wanted) {
    boolean keywords =
        declared.has(Parameter.Kind.ANYTHING) || declared.has(Parameter.Kind.PARAM_SPEC);
    if (!keywords && !declared.has(Parameter.Kind.VARIADIC)) {
      return function;
    }
    List<Parameter> positional = new ArrayList<>(function.positional());
    for (int i = wanted.positional().size(); i < positional.size(); i++) {
      positional.set(i, supplied(positional.get(i), declared));
    }
    List<Parameter> keywordOnly = new ArrayList<>(function.keywordOnly());
    if (keywords) {
      keywordOnly.replaceAll(parameter -> supplied(parameter, declared));
    }
    return new Slots(
        positional, function.varPositional(), keywordOnly, function.varKeyword(), function.vague());
  }

  private static Parameter supplied(Parameter parameter, Signature declared) {
    for (Parameter own : declared.parameters()) {
      if (own.keyword() != null && own.keyword().equals(parameter.keyword())) {
        return parameter;
      }
    }
    return parameter.with(parameter.kind(), true);
  }
}
