package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Gathers the parameters of a def or lambda as the parser meets their parts. */
final class ParameterListBuilder {
  final List<Param> params = new ArrayList<>(4);
  private Param.Kind kind = Param.Kind.STANDARD;

  /** After "/" or a lone "*", a type comment belongs to no parameter. */
  private boolean afterMarker;

  void plain(Expr target) {
    add(target instanceof Expr.Name ? kind : Param.Kind.POSITIONAL_ONLY, target);
  }

  void add(Param.Kind added, Expr target) {
    params.add(new Param(added, target, null, null));
    afterMarker = false;
  }

  void slash() {
    params.replaceAll(
        p -> new Param(Param.Kind.POSITIONAL_ONLY, p.target(), p.annotation(), p.defaultValue()));
    afterMarker = true;
  }

  void star() {
    kind = Param.Kind.KEYWORD_ONLY;
    afterMarker = true;
  }

  /** The first type that is given for the last parameter stands. */
  void annotate(@Nullable Expr type) {
    int last = params.size() - 1;
    if (type != null && !afterMarker && params.get(last).annotation() == null) {
      params.set(last, params.get(last).annotated(type));
    }
  }

  void setDefault(Expr value) {
    Param last = params.remove(params.size() - 1);
    params.add(new Param(last.kind(), last.target(), last.annotation(), value));
  }
}
