package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Gathers the parameters of a def or lambda as the parser meets their parts. */
final class ParameterList {
  private final List<Param> params = new ArrayList<>(4);
  private Param.Kind kind = Param.Kind.STANDARD;

  /** False after "/" or a lone "*", to which no annotation or default belongs. */
  private boolean open;

  void plain(Expr.Name name) {
    add(kind, name);
  }

  void unpacked(Expr target) {
    add(target instanceof Expr.Name ? kind : Param.Kind.POSITIONAL_ONLY, target);
  }

  void varPositional(Expr.Name name) {
    add(Param.Kind.VAR_POSITIONAL, name);
  }

  void varKeyword(Expr.Name name) {
    add(Param.Kind.VAR_KEYWORD, name);
  }

  void slash() {
    params.replaceAll(
        p -> new Param(Param.Kind.POSITIONAL_ONLY, p.target(), p.annotation(), p.defaultValue()));
    open = false;
  }

  void star() {
    kind = Param.Kind.KEYWORD_ONLY;
    open = false;
  }

  void annotate(Expr type) {
    if (open) {
      replaceLast(last().annotated(type));
    }
  }

  void comment(@Nullable Expr type) {
    if (type != null && open && last().annotation() == null) {
      annotate(type);
    }
  }

  void setDefault(Expr value) {
    if (open) {
      replaceLast(new Param(last().kind(), last().target(), last().annotation(), value));
    }
  }

  List<Param> build() {
    return params;
  }

  private void add(Param.Kind added, Expr target) {
    params.add(new Param(added, target, null, null));
    open = true;
  }

  private Param last() {
    return params.get(params.size() - 1);
  }

  private void replaceLast(Param param) {
    params.set(params.size() - 1, param);
  }
}
