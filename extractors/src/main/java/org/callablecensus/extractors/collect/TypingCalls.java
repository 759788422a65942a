package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Picks out, by spelling, the calls that may hold types. What the callee really is gets decided
 * when names are resolved.
 */
final class TypingCalls {
  private static final String[] DECLARATIONS = {
    "TypeVar", "ParamSpec", "TypeVarTuple", "NamedTuple", "TypedDict", "TypeAliasType", "NewType"
  };

  private TypingCalls() {}

  /** Such as TypeVar("T", bound=int). */
  static boolean isDeclaration(Expr.Call call, LookupPoint point) {
    List<Argument> arguments = call.arguments();
    if (arguments.isEmpty()
        || !(arguments.get(0).value() instanceof Expr.Str || Naming.isCapWords(call.name()))) {
      return false;
    }
    String name = point.originalName(call.callee());
    for (String declaration : DECLARATIONS) {
      if (name.endsWith(declaration)) {
        return call.isOfName();
      }
    }
    return false;
  }

  /** X = anything("X"), which is how a declaration looks when it was imported by another name. */
  static boolean namesItsTarget(SourceText source, Expr.Call call, Expr.Name target) {
    return !call.arguments().isEmpty()
        && call.arguments().get(0).value() instanceof Expr.Str name
        && name.end() - name.start() == target.end() - target.start() + 2
        && source.text(name.start() + 1, name.end() - 1).equals(target.id())
        && call.isOfName();
  }

  /** The argument that is a type if this is a cast; null if it can be none. */
  static @Nullable Argument castType(Expr.Call call, LookupPoint point) {
    if (call.arguments().size() != 2 || !call.isOfName()) {
      return null;
    }
    Argument second = call.arguments().get(1);
    Argument type = "typ".equals(second.keyword()) ? second : call.arguments().get(0);
    Expr base = type.value() instanceof Expr.Subscript applied ? applied.value() : type.value();
    return base.lastName().equals("Callable") || point.originalName(call.callee()).endsWith("cast")
        ? type
        : null;
  }
}
