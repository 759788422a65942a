package org.callablecensus.extractors.wrappers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.WrapperSignature;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Tells whether the annotations of a decorator keep the signature of what it decorates. */
final class WrapperSignatures {
  /** A type variable from outside the repository is known only by its spelling. */
  private static final Pattern VARIABLE =
      Pattern.compile("_*([A-Z]\\d?|\\w*[a-z_][FPT]|T[A-Z]\\w+)");

  private final PythonModule module;

  private WrapperSignatures(PythonModule module) {
    this.module = module;
  }

  /** The best of its versions. An overload that takes no callable there has no say. */
  static WrapperSignature of(Holder.OfParameter callback) {
    List<Holder.OfParameter> all = callback.versions();
    List<Holder.OfParameter> declared =
        all.stream()
            .filter(one -> Declaration.of(one.module(), one.formal().annotation()).isCallable())
            .filter(one -> one.definition().returns() != null)
            .toList();
    return (declared.isEmpty() ? all : declared)
        .stream()
            .map(
                one ->
                    new WrapperSignatures(one.module())
                        .of(one.formal().annotation(), one.definition().returns()))
            .sorted()
            .findFirst()
            .orElseThrow();
  }

  private WrapperSignature of(@Nullable Term callback, @Nullable Term result) {
    if (result == null) {
      return WrapperSignature.UNANNOTATED;
    } else if (callback != null) {
      Set<String> out = new HashSet<>(names(result).map(Term.Ref::text).toList());
      if (parameterVariables(callback).anyMatch(name -> out.contains(name.text()))) {
        return WrapperSignature.PARAMSPEC;
      } else if (wholeVariables(callback).anyMatch(name -> out.contains(name.text()))) {
        return WrapperSignature.TYPEVAR;
      }
    }
    boolean erased =
        Declaration.of(module, result).declared() == Declared.LOOSE
            || members(result).anyMatch(one -> module.meaningBehindAliases(one).is("Any"));
    return erased ? WrapperSignature.ERASED : WrapperSignature.REPLACED;
  }

  /** The ParamSpecs and TypeVarTuples that a type mentions. */
  private Stream<Term.Ref> parameterVariables(Term type) {
    Term term = type.plain();
    if (term instanceof Term.Ref name) {
      return module.meaning(name) instanceof Meaning.TypeVariable variable && variable.stars() > 0
          ? Stream.of(name)
          : Stream.empty();
    }
    List<Term> items = term.children();
    Meaning head = module.meaningOfHead(term);
    // Here a name is a ParamSpec even if it cannot be followed.
    int slot = head.is("Callable") ? 0 : head.is("Concatenate") ? items.size() - 1 : -1;
    Stream<Term.Ref> inner = items.stream().flatMap(this::parameterVariables);
    return slot >= 0 && items.get(slot).plain() instanceof Term.Ref name
        ? Stream.concat(Stream.of(name), inner)
        : inner;
  }

  /** The type variables that stand for the callback itself, as F and type[T] do. */
  private Stream<Term.Ref> wholeVariables(Term type) {
    return members(type)
        .flatMap(member -> isClassOf(member) ? member.children().stream() : Stream.of(member))
        .flatMap(one -> one.plain() instanceof Term.Ref name ? Stream.of(name) : Stream.empty())
        .filter(name -> isVariable(module.meaning(name)));
  }

  private boolean isClassOf(Term type) {
    Meaning head = module.meaningOfHead(type);
    return head.is("Type") || head.equals(new Meaning.Builtin("type"));
  }

  private static boolean isVariable(Meaning meaning) {
    return meaning instanceof Meaning.TypeVariable
        || (meaning instanceof Meaning.External name && VARIABLE.matcher(name.last()).matches());
  }

  /** The members of a union, or else the type itself. */
  private Stream<Term> members(Term type) {
    Term term = type.plain();
    Meaning head = module.meaningOfHead(term);
    if (term instanceof Term.Union || head.is("Union") || head.is("Optional")) {
      return term.children().stream().flatMap(this::members);
    }
    return head.is("Annotated")
        ? term.children().stream().limit(1).flatMap(this::members)
        : Stream.of(term);
  }

  private static Stream<Term.Ref> names(Term type) {
    return type.plain() instanceof Term.Ref name
        ? Stream.of(name)
        : type.plain().children().stream().flatMap(WrapperSignatures::names);
  }
}
