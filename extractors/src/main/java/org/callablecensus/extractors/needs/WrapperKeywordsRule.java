package org.callablecensus.extractors.needs;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.rows.WrapperRole;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * A ParamSpec cannot say that a wrapper adds, takes or supplies a keyword. This rule comes after
 * all others, and replaces their answer if that is a ParamSpec.
 */
final class WrapperKeywordsRule {
  static final String NAME = "wrapper_keywords";

  private WrapperKeywordsRule() {}

  /**
   * Null if the wrapper's keywords may be private, or chosen to suit the function that is called.
   */
  static @Nullable Need amend(Need need, Observations seen) {
    if (need.reason() != Reason.PARAMSPEC) {
      return need;
    }
    for (Wrapper wrapper : seen.wrappers()) {
      ObservedCall call = wrapper.changesKeywords() ? callIn(wrapper, seen) : null;
      if (call != null && call.callee() != ObservedCall.Callee.DECORATED) {
        return seen.signatureIsRead()
                || call.isOneOfUnlikeFunctions()
                || hasOnlyPrivateKeywords(wrapper)
                || onlyEditsOptions(wrapper, call)
            ? null
            : new Need(
                withKeywords(need.requirement(), wrapper), NAME, need.evidence(), call.shown());
      }
    }
    return need;
  }

  /**
   * A runner that edits its **kwargs, and declares no keyword, usually serves one kind of function.
   */
  private static boolean onlyEditsOptions(Wrapper wrapper, ObservedCall call) {
    return wrapper.role() == WrapperRole.RUNNER
        && !call.hasKeywords()
        && !call.has(ObservedCall.Trait.BESIDE_KEYWORDS);
  }

  /** As in "def run(*args, _job=job, **kwargs)", which only captures a value. */
  private static boolean hasOnlyPrivateKeywords(Wrapper wrapper) {
    return !wrapper.keywords().isEmpty()
        && wrapper.keywords().stream().allMatch(keyword -> keyword.startsWith("_"));
  }

  /** The wrapper's call of the callback; null if that call is only a guess. */
  private static @Nullable ObservedCall callIn(Wrapper wrapper, Observations seen) {
    return seen.firstCall(call -> call.shown().place().equals(wrapper.call()));
  }

  /** The ParamSpec, followed by the wrapper's keywords. The typing specification forbids that. */
  private static Requirement withKeywords(Requirement paramSpec, Wrapper wrapper) {
    Signature signature = paramSpec.type().overloads().get(0);
    List<Parameter> parameters = new ArrayList<>(signature.parameters());
    for (String keyword : wrapper.keywords().isEmpty() ? List.of("keyword") : wrapper.keywords()) {
      parameters.add(new Parameter(Parameter.Kind.KEYWORD_ONLY, keyword, false, Type.ANY));
    }
    return new Requirement(
        Reason.WRAPPER_KEYWORDS,
        CallableType.of(new Signature(parameters, signature.returns(), signature.async())));
  }
}
