package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.Declaration;

/**
 * What an argument is.
 *
 * @param versions each signature that it may have; none if that is not known
 */
record PassedValue(PassedKind kind, List<CallableType> versions) {
  private static final PassedValue OTHER = new PassedValue(PassedKind.OTHER, List.of());
  private static final int MAX_PARTIALS = 20;

  static PassedValue of(PythonModule module, Term term) {
    return of(module, term, MAX_PARTIALS);
  }

  private static PassedValue of(PythonModule module, Term term, int partials) {
    Meaning meaning =
        term instanceof Term.Ref ref ? module.meaning(ref) : new Meaning.Made(module, term);
    if (meaning instanceof Meaning.Made made && made.term() instanceof Term.Call call) {
      Meaning maker = made.module().meaning(call.callee());
      if (Vocabulary.isPartial(maker)) {
        return new PassedValue(PassedKind.PARTIAL, partial(made.module(), call, partials));
      }
      return maker instanceof Meaning.Special
          ? new PassedValue(PassedKind.CLASS, List.of())
          : OTHER;
    } else if (meaning instanceof Meaning.Builtin builtin && !Naming.isConstant(builtin.name())) {
      boolean isClass = Vocabulary.isBuiltinClass(builtin.name());
      return new PassedValue(isClass ? PassedKind.CLASS : PassedKind.FUNCTION, List.of());
    }
    Target target = Target.of(meaning);
    List<CallableType> versions = target == null ? List.of() : target.versions();
    if (meaning instanceof Meaning.OfClass) {
      return new PassedValue(PassedKind.CLASS, versions);
    } else if (meaning instanceof Meaning.Receiver cls
        && cls.kind() == Binding.Receiver.Kind.CLASS) {
      return new PassedValue(PassedKind.CLASS, List.of()); // It may be any subclass.
    } else if (target == null) {
      return OTHER;
    } else if (meaning instanceof Meaning.Functions functions) {
      boolean method = functions.access() != Meaning.Access.NAME;
      return new PassedValue(method ? PassedKind.METHOD : PassedKind.FUNCTION, versions);
    }
    return new PassedValue(PassedKind.LAMBDA, versions);
  }

  private static List<CallableType> partial(PythonModule module, Term.Call call, int partials) {
    List<Term.Arg> args = call.args();
    if (partials == 0
        || args.isEmpty()
        || !args.get(0).isPositional()
        || !module.meaning(call.callee()).equals(new Meaning.External("functools.partial"))) {
      return List.of();
    }
    Arguments given = Arguments.of(args.subList(1, args.size()));
    List<CallableType> versions = new ArrayList<>();
    for (CallableType version : of(module, args.get(0).value(), partials - 1).versions) {
      List<Signature> left = new ArrayList<>();
      for (Signature overload : version.overloads()) {
        Signature rest = overload.partial(given);
        if (rest != null) {
          left.add(rest);
        }
      }
      if (left.isEmpty()) {
        return List.of();
      }
      versions.add(new CallableType(left, List.of(), false));
    }
    return versions;
  }

  Verdict compatibleWith(Declaration declaration) {
    return versions.stream()
        .map(declaration::accepts)
        .reduce(Verdict::agreed)
        .orElse(Verdict.UNKNOWN);
  }
}
