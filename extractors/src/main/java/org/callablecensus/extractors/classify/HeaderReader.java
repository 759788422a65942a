package org.callablecensus.extractors.classify;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.extractors.classify.FunctionHeader.Trait;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Reads what the header of a function shows about a loose parameter or result. */
final class HeaderReader {
  private static final int MAX_TEXT = 400;

  /** The result of "def mark(f: F) -> F". */
  private static final FunctionHeader KEPT_TYPE =
      new FunctionHeader(Set.of(Trait.KEEPS_TYPE, Trait.RETURNS_ARGUMENT), null, null);

  /** A def may have thousands of parameters, and each asks about the whole header. */
  private static final ModuleCache<Definition, Outline> OUTLINES = new ModuleCache<>();

  /**
   * The facts of a def's header that are the same for all of its parameters.
   *
   * @param firstCallable the index of its first parameter that is declared callable; else -1
   * @param anyArgs the index of a *args whose annotation allows any callback's arguments; else -1
   * @param asRunner what it shows to a callback that the *args are for
   */
  private record Outline(int firstCallable, int anyArgs, Set<Trait> asRunner) {}

  private HeaderReader() {}

  private static Outline outline(Holder.OfParameter parameter) {
    PythonModule module = parameter.module();
    Definition def = parameter.definition();
    List<Definition.Formal> formals = def.formals();
    return OUTLINES.get(
        module,
        def,
        () ->
            new Outline(
                IntStream.range(0, formals.size())
                    .filter(i -> Declaration.of(module, formals.get(i).annotation()).isCallable())
                    .findFirst()
                    .orElse(-1),
                IntStream.range(0, formals.size())
                    .filter(
                        i ->
                            formals.get(i).kind() == Param.Kind.VAR_POSITIONAL
                                && allowsAnything(module, formals.get(i).annotation()))
                    .findFirst()
                    .orElse(-1),
                asRunner(def)));
  }

  private static Set<Trait> asRunner(Definition def) {
    if (!def.takes(Param.Kind.VAR_KEYWORD)) {
      return Set.of(Trait.ARGS_FOLLOW);
    }
    return def.takes(Param.Kind.KEYWORD_ONLY)
        ? Set.of(Trait.ARGS_FOLLOW, Trait.KWARGS_FOLLOW, Trait.KEYWORDS_BETWEEN)
        : Set.of(Trait.ARGS_FOLLOW, Trait.KWARGS_FOLLOW);
  }

  /** Unlike "*names: str" or "*more_checks: Check", which are not the callback's arguments. */
  private static boolean allowsAnything(PythonModule module, @Nullable Term annotation) {
    if (annotation == null || annotation.plain() instanceof Term.Starred) {
      return true;
    }
    Meaning meaning = module.meaningBehindAliases(annotation);
    return meaning.is("Any")
        || meaning.is("Unpack")
        || meaning.equals(new Meaning.Builtin("object"))
        || (annotation.plain() instanceof Term.Ref name
            && Set.of("args", "Incomplete").contains(name.last()));
  }

  /** What any version of a parameter shows: an overload, the implementation or a stub. */
  static FunctionHeader ofParameter(List<Holder.OfParameter> versions) {
    Optional<Holder.OfParameter> keeper =
        versions.stream().filter(HeaderReader::keepsItsType).findFirst();
    List<Holder.OfParameter> runners =
        versions.stream().filter(HeaderReader::precedesStar).toList();
    boolean noBody = hasNoBody(versions.get(versions.size() - 1));
    boolean stub = noBody && versions.stream().anyMatch(HeaderReader::looksDecorated);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    keeper.ifPresent(one -> traits.add(Trait.KEEPS_TYPE));
    runners.forEach(one -> traits.addAll(outline(one).asRunner));
    if (noBody) {
      traits.add(Trait.NO_BODY);
    }
    if (noBody && runners.stream().anyMatch(HeaderReader::looksRun)) {
      traits.add(Trait.RUNNER_STUB);
    }
    if (stub) {
      traits.add(Trait.DECORATOR_STUB);
    }
    Holder.OfParameter shown = keeper.orElse(runners.isEmpty() ? versions.get(0) : runners.get(0));
    boolean mayBeCited = keeper.isPresent() || stub || traits.contains(Trait.RUNNER_STUB);
    return new FunctionHeader(traits, null, mayBeCited ? excerpt(shown) : null);
  }

  /** A decorator's result has the signature of its argument, so its calls are of many functions. */
  static FunctionHeader ofResult(Inference inference, Origin result, Declaration declaration) {
    if (!(result.holder() instanceof Holder.OfFunction function)) {
      return FunctionHeader.SILENT;
    } else if (!result.steps().equals("r")) {
      return declaration.isVariable() ? KEPT_TYPE : FunctionHeader.SILENT;
    }
    Definition def = function.definition();
    for (int i = 0; i < def.formals().size(); i++) {
      Holder.OfParameter parameter = new Holder.OfParameter(function.module(), def, i);
      if (parameter.versions().stream().anyMatch(HeaderReader::keepsItsType)) {
        // A decorator that may also be called with options can return another decorator.
        return function.annotations().stream().allMatch(HeaderReader::isOneVariable)
            ? KEPT_TYPE
            : FunctionHeader.SILENT;
      } else if (Declaration.of(parameter.annotations()).declared() == Declared.LOOSE
          && (isReturned(parameter) || isWrapped(inference, parameter))) {
        Holder.OfParameter counted = parameter.counted();
        Callback.Key wrapped =
            new Callback.Key(RowPlace.of(counted.module(), counted.formal().place()), "");
        return new FunctionHeader(
            isReturned(parameter) ? Set.of(Trait.RETURNS_ARGUMENT) : Set.of(), wrapped, null);
      }
    }
    return FunctionHeader.SILENT;
  }

  private static boolean isOneVariable(WrittenType type) {
    return type.module().meaningOfHead(type.term()) instanceof Meaning.TypeVariable;
  }

  /** A *args that stands before a parameter is not meant for it. */
  static boolean precedesStar(Holder.OfParameter parameter) {
    return parameter.formal().kind().isPositional() && outline(parameter).anyArgs >= 0;
  }

  /** As in "def mark(f: F) -> F". */
  private static boolean keepsItsType(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    Term returns = parameter.definition().returns();
    return annotation != null
        && returns != null
        && new WrittenType(parameter.module(), annotation).isVariableOf(returns);
  }

  /** An overload never has a body, so its implementation decides, if there is one. */
  private static boolean hasNoBody(Holder.OfParameter parameter) {
    List<Versions.Def> defs = parameter.module().versions().of(parameter.definition());
    return defs.get(defs.size() - 1).definition().results().isEmpty()
        && parameter.formal().usage().isEmpty();
  }

  /**
   * The *args of a special method, such as the __new__ of functools.partial, often serve its class.
   * One with a name such as *others holds something else. And a parameter that may be a str is
   * mostly one option among others.
   */
  private static boolean looksRun(Holder.OfParameter parameter) {
    Definition def = parameter.definition();
    return !def.name().endsWith("__")
        && def.formals().get(outline(parameter).anyArgs).name().endsWith("args")
        && !allowsText(parameter);
  }

  private static boolean allowsText(Holder.OfParameter parameter) {
    return Declaration.of(parameter.module(), parameter.formal().annotation()).allowsText();
  }

  /**
   * A later parameter is mostly an option. And in "def subscribe(f: Callable[..., None]) ->
   * Callable", the result undoes the call.
   */
  private static boolean looksDecorated(Holder.OfParameter parameter) {
    PythonModule module = parameter.module();
    Definition def = parameter.definition();
    Type returned = Declaration.of(module, parameter.formal().annotation()).looseReturns();
    return Declaration.of(module, def.returns()).declared() == Declared.LOOSE
        && parameter.index() == def.firstFormal(def.receiver() != null)
        && !returned.equals(new Type.Atom("None"))
        && mayBeDecorated(parameter);
  }

  /** What a decorator decorates is its first callable, and is never given by keyword or by name. */
  private static boolean mayBeDecorated(Holder.OfParameter parameter) {
    return parameter.formal().kind().isPositional()
        && outline(parameter).firstCallable == parameter.index()
        && !allowsText(parameter);
  }

  static boolean isReturned(Holder.OfParameter parameter) {
    return returnedValues(parameter.definition())
        .anyMatch(
            result -> result instanceof Value.OfParameter own && own.formal() == parameter.index());
  }

  /** What a function returns, with each arm of a conditional expression by itself. */
  static Stream<Value> returnedValues(Definition def) {
    return def.results().stream()
        .flatMap(
            one -> one instanceof Value.OneOf choice ? choice.ways().stream() : Stream.of(one));
  }

  /** A returned def without *args, or with a keyword-only parameter, has a signature of its own. */
  private static boolean isWrapped(Inference inference, Holder.OfParameter parameter) {
    if (!mayBeDecorated(parameter)) {
      return false;
    }
    List<Definition> returned = returnedFunctions(inference, parameter);
    return !returned.isEmpty()
        && returned.stream()
            .allMatch(
                def -> def.takes(Param.Kind.VAR_POSITIONAL) && !def.takes(Param.Kind.KEYWORD_ONLY));
  }

  /** The functions that a parameter's own function may return. */
  static List<Definition> returnedFunctions(Inference inference, Holder.OfParameter parameter) {
    return parameter.definition().results().stream()
        .flatMap(result -> inference.typeOf(parameter.module(), result).types().stream())
        .flatMap(
            type ->
                type instanceof Inferred.Defined defined
                    ? defined.functions().definitions().stream()
                    : Stream.empty())
        .toList();
  }

  /** The header without defaults, and with the annotations of only one parameter and the result. */
  private static Excerpt excerpt(Holder.OfParameter parameter) {
    PythonModule module = parameter.module();
    Definition def = parameter.definition();
    StringBuilder text = new StringBuilder("def ").append(def.name()).append('(');
    for (int i = 0; i < def.formals().size() && text.length() <= MAX_TEXT; i++) {
      Definition.Formal formal = def.formals().get(i);
      String stars =
          formal.kind() == Param.Kind.VAR_KEYWORD ? "**" : formal.kind().isStarred() ? "*" : "";
      text.append(i == 0 ? "" : ", ").append(stars).append(formal.name());
      text.append(i == parameter.index() ? written(": ", module, formal.annotation()) : "");
    }
    text.append(')').append(written(" -> ", module, def.returns()));
    return new Excerpt(
        RowPlace.of(module, def.place()), Folding.shorten(text.toString(), MAX_TEXT));
  }

  private static String written(String lead, PythonModule module, @Nullable Term type) {
    return type == null ? "" : lead + new WrittenType(module, type).text();
  }
}
