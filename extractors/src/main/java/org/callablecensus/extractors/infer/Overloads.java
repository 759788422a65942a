package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/** Picks the overloads of a function that a call's shape and literal arguments allow. */
final class Overloads {
  /** Each call tries each overload, so a function with more than this many is not resolved. */
  private static final int MAX_OVERLOADS = 128;

  private static final ModuleCache<Definition, List<Versions.Def>> ALL = new ModuleCache<>();

  private final ModuleCache<Definition, Signature> bound = new ModuleCache<>();
  private final ModuleCache<Definition, Signature> unbound = new ModuleCache<>();

  /** The overloads of a function, in its own file or in its stub. */
  static List<Versions.Def> of(PythonModule module, Definition function) {
    return ALL.get(
        module,
        function,
        () ->
            module.versions().of(function).stream()
                .filter(one -> Definitions.isOverload(one.module(), one.definition()))
                .toList());
  }

  /** Empty if the function has no overloads, or if the call fits none of them. */
  List<Versions.Def> allowedBy(ResultTypes.Site site, Meaning.Functions function) {
    List<Definition> defs = function.definitions();
    List<Versions.Def> all = of(function.module(), defs.get(defs.size() - 1));
    if (all.isEmpty() || all.size() > MAX_OVERLOADS) {
      return List.of();
    }
    List<Call.Argument> arguments = site.call().arguments();
    Arguments shape = Arguments.of(arguments);
    List<Versions.Def> allowed =
        all.stream().filter(one -> Fit.of(shape, signature(one, function)) != Verdict.NO).toList();
    for (int i = 0; i < arguments.size() && allowed.size() > 1; i++) {
      Call.Argument argument = arguments.get(i);
      boolean placed = argument.keyword() != null || i < shape.leading();
      LiteralArgument literal = placed ? LiteralArgument.of(site, argument) : null;
      if (literal != null) {
        int position = i;
        allowed =
            allowed.stream()
                .filter(
                    one ->
                        literal.fits(one.module(), annotation(one, function, argument, position)))
                .toList();
      }
    }
    return allowed;
  }

  private static @Nullable Term annotation(
      Versions.Def overload, Meaning.Functions function, Call.Argument argument, int position) {
    Definition def = overload.definition();
    int formal = def.formalFor(argument.keyword(), position, function.binds(def));
    return formal < 0 ? null : def.formals().get(formal).annotation();
  }

  private Signature signature(Versions.Def overload, Meaning.Functions function) {
    Definition def = overload.definition();
    boolean binds = function.binds(def);
    return (binds ? bound : unbound)
        .get(overload.module(), def, () -> Definitions.signature(overload.module(), def, binds));
  }
}
