package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.StandardCallback;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;

/**
 * A call that hands a callback to the standard library.
 *
 * @param argument the index of the callback among its arguments
 * @param inner the call that the library is asked to make, with the arguments that are given for it
 * @param taker the function of the library that takes the callback
 */
record StandardCall(int argument, Call inner, StandardCallback taker) {
  /** Finds each callback that a call hands to the standard library. */
  static List<StandardCall> of(Inference inference, PythonModule module, Call call) {
    List<StandardCall> found = new ArrayList<>();
    for (StandardCallback taker : StandardCallback.named(nameOf(module, call.callee()))) {
      int argument = indexOf(taker, taker.callback(), call);
      if (argument >= 0
          && call.arguments().size() >= taker.required()
          && isCallOf(taker, inference, module, call)) {
        Call inner =
            call.with(call.arguments().get(argument).value(), handedOn(taker, argument, call));
        found.add(new StandardCall(argument, inner, taker));
      }
    }
    return found;
  }

  /**
   * Whether these are all the arguments that the callback gets, as far as its need goes. A partial
   * may get more later, and "map(f, *columns)" gives it only an item of each.
   */
  boolean showsNeed(ObservedCall made) {
    if (taker.name().startsWith("functools.partial")) {
      return made.passesOn() && made.arguments().star() && !made.hasKeywords();
    }
    return !taker.name().endsWith("map") || !made.spreads();
  }

  /** The last name of a callee, as it is called where it comes from. */
  private static String nameOf(PythonModule module, Value callee) {
    if (callee instanceof Value.Named named) {
      return module.meaning(named.symbol(), named.name()) instanceof Meaning.External external
          ? external.last()
          : named.name();
    }
    return callee instanceof Value.Attribute attribute ? attribute.name() : "";
  }

  /** The classes of the library are not known, so a method is its own if it is none of ours. */
  private static boolean isCallOf(
      StandardCallback taker, Inference inference, PythonModule module, Call call) {
    List<Inferred> callees = inference.typeOf(module, call.callee()).types();
    if (taker.name().startsWith(".")) {
      return call.callee() instanceof Value.Attribute method
          && callees.stream()
              .allMatch(one -> one instanceof Inferred.Opaque || one instanceof Inferred.Method)
          && inference.originOf(module, method) == null;
    }
    return callees.stream()
        .anyMatch(one -> one instanceof Inferred.Name name && taker.name().equals(dotted(name)));
  }

  /**
   * The name of something outside the repository, with its module unless it is a builtin or
   * typing's.
   */
  static String dotted(Inferred.Name name) {
    return name.meaning() instanceof Meaning.External external
            && !external.name().startsWith("builtins.")
        ? external.name()
        : name.word();
  }

  /** The argument that a parameter gets; -1 if there is none. */
  private static int indexOf(StandardCallback taker, String parameter, Call call) {
    int position = taker.positional().indexOf(parameter);
    boolean placed = true;
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      placed &= argument.isPositional();
      if (placed ? i == position : parameter.equals(argument.keyword())) {
        return i;
      }
    }
    return -1;
  }

  private static List<Call.Argument> handedOn(StandardCallback taker, int callback, Call call) {
    List<Call.Argument> handed = new ArrayList<>(taker.supplied());
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      String keyword = argument.keyword();
      boolean positional = keyword == null && argument.stars() < 2;
      boolean passed =
          positional
              ? taker.passesArgs() && i > callback
              : taker.passesKwargs()
                  && i != callback
                  && (keyword == null || !taker.keywordOnly().contains(keyword));
      if (passed) {
        handed.add(argument);
      }
    }
    addContainer(taker, "args", 1, call, handed);
    addContainer(taker, "kwargs", 2, call, handed);
    return handed;
  }

  /** In "Thread(target=f, args=items)", the items are spread as in "f(*items)". */
  private static void addContainer(
      StandardCallback taker, String parameter, int stars, Call call, List<Call.Argument> handed) {
    int index = taker.positional().contains(parameter) ? indexOf(taker, parameter, call) : -1;
    if (index >= 0) {
      handed.add(call.arguments().get(index).starred(stars));
    }
  }
}
