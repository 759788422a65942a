package org.callablecensus.extractors.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Parameter;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Reads defs and lambdas as signatures. */
public final class Definitions {
  /** Decorators that are known to leave the shape of a signature alone. */
  private static final Set<String> TRANSPARENT =
      Naming.words(
          """
          abstractmethod asynccontextmanager cache classmethod contextmanager deprecated final
          lru_cache no_type_check overload override staticmethod type_check_only wraps
          """);

  private Definitions() {}

  /** The signature, without the first parameter if that is {@code bound}. */
  public static Signature signature(PythonModule module, Definition def, boolean bound) {
    List<Definition.Formal> formals =
        def.formals().subList(def.firstFormal(bound), def.formals().size());
    Parameter tail = tail(module, formals);
    List<Parameter> parameters = new ArrayList<>(formals.size());
    for (Definition.Formal formal : formals) {
      WrittenType fixed = fixedTuple(module, formal);
      if (fixed != null
          && parameters.stream().allMatch(one -> one.kind() == Parameter.Kind.POSITIONAL_ONLY)) {
        parameters.addAll(new ParameterList(fixed).parameters());
      } else if (tail == null || !formal.kind().isStarred()) {
        parameters.add(parameter(module, formal));
      } else if (formal.kind() == Param.Kind.VAR_POSITIONAL) {
        parameters.add(tail);
      }
    }
    return new Signature(parameters, Types.of(module, def.returns()), def.isCoroutine());
  }

  /** The defs of one name that callers see: its overloads if it has any, and else all. */
  public static List<Definition> visible(PythonModule module, List<Definition> defs) {
    List<Definition> overloads = defs.stream().filter(def -> isOverload(module, def)).toList();
    return overloads.isEmpty() ? defs : overloads;
  }

  /** What visible defs may be: one callable if they are overloads, and else one for each. */
  public static List<CallableType> versions(
      PythonModule module,
      List<Definition> visible,
      Predicate<Definition> bound,
      List<String> members) {
    List<Signature> signatures =
        visible.stream().map(def -> signature(module, def, bound.test(def))).toList();
    return isOverload(module, visible.get(0))
        ? List.of(new CallableType(signatures, members, false))
        : signatures.stream().map(one -> new CallableType(List.of(one), members, false)).toList();
  }

  public static boolean isOverload(PythonModule module, Definition def) {
    return def.decorators().stream().anyMatch(one -> module.meaningOfHead(one).is("overload"));
  }

  /** Whether the name of a decorator ends with a word. */
  public static boolean isDecorated(Definition def, String ending) {
    return def.decorators().stream()
        .anyMatch(one -> one instanceof Term.Ref ref && ref.last().endsWith(ending));
  }

  /** Whether a call of the decorated def has the parameters that the source shows. */
  public static boolean keepsSignature(PythonModule module, Definition def) {
    return keepSignature(module, def.decorators());
  }

  /** Whether some decorators all leave the parameters alone. */
  public static boolean keepSignature(PythonModule module, List<Term> decorators) {
    for (Term decorator : decorators) {
      Meaning meaning = module.meaningOfHead(decorator);
      boolean own = meaning instanceof Meaning.Functions || meaning instanceof Meaning.OfClass;
      if (own || !(decorator instanceof Term.Ref ref && TRANSPARENT.contains(ref.last()))) {
        return false;
      }
    }
    return true;
  }

  /** The items of "*args: *tuple[int, str]"; null for any other parameter. */
  private static @Nullable WrittenType fixedTuple(PythonModule module, Definition.Formal formal) {
    Term unpacked =
        formal.kind() == Param.Kind.VAR_POSITIONAL
            ? Unpacking.operand(module, formal.annotation())
            : null;
    return unpacked == null ? null : Unpacking.fixedTuple(new WrittenType(module, unpacked));
  }

  /** The one parameter that *args and **kwargs together stand for, if they do. */
  private static @Nullable Parameter tail(PythonModule module, List<Definition.Formal> formals) {
    List<Definition.Formal> starred =
        formals.stream().filter(formal -> formal.kind().isStarred()).toList();
    if (starred.size() != 2) {
      return null;
    }
    Term args = starred.get(0).annotation();
    Term kwargs = starred.get(1).annotation();
    if (isAny(module, args) && isAny(module, kwargs)) {
      return Parameter.ANYTHING;
    }
    String spec = paramSpec(args, ".args");
    return spec != null && spec.equals(paramSpec(kwargs, ".kwargs"))
        ? Parameter.unnamed(Parameter.Kind.PARAM_SPEC, new Type.Atom(spec))
        : null;
  }

  private static boolean isAny(PythonModule module, @Nullable Term annotation) {
    return annotation == null || module.meaningBehindAliases(annotation).is("Any");
  }

  private static @Nullable String paramSpec(@Nullable Term annotation, String suffix) {
    String text =
        annotation != null && annotation.plain() instanceof Term.Ref ref ? ref.text() : "";
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : null;
  }

  private static Parameter parameter(PythonModule module, Definition.Formal formal) {
    Term annotation = formal.annotation();
    Term unpacked = formal.kind().isStarred() ? Unpacking.operand(module, annotation) : null;
    Parameter.Kind kind =
        switch (formal.kind()) {
          case POSITIONAL_ONLY -> Parameter.Kind.POSITIONAL_ONLY;
          case STANDARD ->
              Naming.isPrivate(formal.name())
                  ? Parameter.Kind.POSITIONAL_ONLY
                  : Parameter.Kind.STANDARD;
          case VAR_POSITIONAL ->
              unpacked == null ? Parameter.Kind.VAR_POSITIONAL : Parameter.Kind.VARIADIC;
          case KEYWORD_ONLY -> Parameter.Kind.KEYWORD_ONLY;
          case VAR_KEYWORD -> Parameter.Kind.VAR_KEYWORD;
        };
    Type type =
        kind == Parameter.Kind.VAR_KEYWORD
            ? Unpacking.kwargsType(module, annotation)
            : Types.of(module, unpacked == null ? annotation : unpacked);
    return new Parameter(kind, formal.name(), formal.optional(), type);
  }
}
