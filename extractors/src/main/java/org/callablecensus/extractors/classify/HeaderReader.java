package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Reads what the header of a function shows about a loose parameter or result. */
final class HeaderReader {
  private static final int MAX_TEXT = 400;

  private HeaderReader() {}

  /** What any version of a parameter shows: an overload, the implementation or a stub. */
  static FunctionHeader ofParameter(List<Holder.OfParameter> versions) {
    Optional<Holder.OfParameter> keeper =
        versions.stream().filter(HeaderReader::keepsItsType).findFirst();
    List<Holder.OfParameter> runners =
        versions.stream().filter(HeaderReader::precedesStar).toList();
    boolean stub =
        versions.stream().allMatch(HeaderReader::hasNoBody)
            && versions.stream().anyMatch(HeaderReader::looksDecorated);
    if (keeper.isEmpty() && runners.isEmpty() && !stub) {
      return FunctionHeader.SILENT;
    }
    return new FunctionHeader(
        keeper.isPresent(),
        !runners.isEmpty(),
        runners.stream().anyMatch(one -> one.definition().takes(Param.Kind.VAR_KEYWORD)),
        stub,
        null,
        excerpt(keeper.orElse(runners.isEmpty() ? versions.get(0) : runners.get(0))));
  }

  /** A decorator's result has the signature of its argument, so its calls are of many functions. */
  static FunctionHeader ofResult(Inference inference, Origin result, Declaration declaration) {
    if (!(result.holder() instanceof Holder.OfFunction function)) {
      return FunctionHeader.SILENT;
    }
    PythonModule module = function.module();
    Definition def = function.definition();
    if (!result.steps().equals("r")) {
      return declaration.isVariable() ? resultHeader(true, null, function) : FunctionHeader.SILENT;
    }
    Callback.Key wrapped = null;
    for (int i = 0; i < def.formals().size(); i++) {
      Holder.OfParameter parameter = new Holder.OfParameter(module, def, i);
      if (parameter.versions().stream().anyMatch(HeaderReader::keepsItsType)) {
        return resultHeader(true, null, function);
      } else if (wrapped == null
          && Declaration.of(parameter.annotations()).declared() == Declared.LOOSE
          && (isReturned(parameter) || isWrapped(inference, parameter))) {
        Holder.OfParameter counted = parameter.counted();
        wrapped = new Callback.Key(RowPlace.of(counted.module(), counted.formal().place()), "");
      }
    }
    return wrapped == null ? FunctionHeader.SILENT : resultHeader(false, wrapped, function);
  }

  private static FunctionHeader resultHeader(
      boolean keepsType, Callback.@Nullable Key wrapped, Holder.OfFunction function) {
    return new FunctionHeader(
        keepsType,
        false,
        false,
        false,
        wrapped,
        excerpt(function.module(), function.definition(), -1));
  }

  /** A *args that stands before a parameter is not meant for it. */
  static boolean precedesStar(Holder.OfParameter parameter) {
    return parameter.formal().kind().isPositional()
        && parameter.definition().takes(Param.Kind.VAR_POSITIONAL);
  }

  /** As in "def mark(f: F) -> F". */
  private static boolean keepsItsType(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    Term returns = parameter.definition().returns();
    return annotation != null
        && returns != null
        && new WrittenType(parameter.module(), annotation).isVariableOf(returns);
  }

  private static boolean hasNoBody(Holder.OfParameter parameter) {
    return parameter.definition().results().isEmpty() && parameter.formal().usage().isEmpty();
  }

  private static boolean looksDecorated(Holder.OfParameter parameter) {
    return Declaration.of(parameter.module(), parameter.definition().returns()).declared()
            == Declared.LOOSE
        && mayBeDecorated(parameter);
  }

  /** What a decorator decorates is its first callable, and is never given by keyword or by name. */
  private static boolean mayBeDecorated(Holder.OfParameter parameter) {
    List<Declaration> upToIt =
        parameter.definition().formals().subList(0, parameter.index() + 1).stream()
            .map(formal -> Declaration.of(parameter.module(), formal.annotation()))
            .toList();
    Declaration own = upToIt.get(parameter.index());
    return parameter.formal().kind().isPositional()
        && own.isCallable()
        && !own.allowsText()
        && upToIt.stream().filter(Declaration::isCallable).count() == 1;
  }

  private static boolean isReturned(Holder.OfParameter parameter) {
    return parameter.definition().results().stream()
        .anyMatch(
            result -> result instanceof Value.OfParameter own && own.formal() == parameter.index());
  }

  /** A returned def without *args has a signature of its own. */
  private static boolean isWrapped(Inference inference, Holder.OfParameter parameter) {
    return mayBeDecorated(parameter)
        && parameter.definition().results().stream()
            .flatMap(result -> inference.typeOf(parameter.module(), result).types().stream())
            .flatMap(
                type ->
                    type instanceof Inferred.Defined defined
                        ? defined.functions().definitions().stream()
                        : Stream.empty())
            .allMatch(def -> def.takes(Param.Kind.VAR_POSITIONAL));
  }

  private static Excerpt excerpt(Holder.OfParameter parameter) {
    return excerpt(parameter.module(), parameter.definition(), parameter.index());
  }

  /** The header without defaults, and with the annotations of only one parameter and the result. */
  private static Excerpt excerpt(PythonModule module, Definition def, int annotated) {
    StringBuilder text = new StringBuilder("def ").append(def.name()).append('(');
    for (int i = 0; i < def.formals().size() && text.length() <= MAX_TEXT; i++) {
      Definition.Formal formal = def.formals().get(i);
      String stars =
          formal.kind() == Param.Kind.VAR_KEYWORD ? "**" : formal.kind().isStarred() ? "*" : "";
      text.append(i == 0 ? "" : ", ").append(stars).append(formal.name());
      text.append(i == annotated ? written(": ", module, formal.annotation()) : "");
    }
    text.append(')').append(written(" -> ", module, def.returns()));
    return new Excerpt(
        RowPlace.of(module, def.place()), Folding.shorten(text.toString(), MAX_TEXT));
  }

  private static String written(String lead, PythonModule module, @Nullable Term type) {
    return type == null ? "" : lead + new WrittenType(module, type).text();
  }
}
