package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Reads {@code __all__}. */
final class Exports {
  private static final String ALL = "__all__";

  private Exports() {}

  /** Null unless every statement that touches it adds a list of plain strings. */
  static @Nullable List<String> of(Syntax.Parsed file) {
    List<String> names = null;
    for (Stmt statement : file.body()) {
      Expr value = null;
      if (statement instanceof Stmt.Assign assign && isAll(assign.targets().get(0))) {
        value = assign.value();
      } else if (statement instanceof Stmt.Augment augment && isAll(augment.target())) {
        value = augment.value();
      } else if (changesAll(statement)) {
        return null;
      }
      if (value != null) {
        names = names == null ? new ArrayList<>() : names;
        if (!addStrings(file.source(), AssignmentTargets.unpacked(value), names)) {
          return null;
        }
      }
    }
    return names;
  }

  private static boolean changesAll(Stmt statement) {
    return (statement instanceof Stmt.ImportFrom from && from.alias().equals(ALL))
        || (statement instanceof Stmt.Evaluate evaluate
            && evaluate.value() instanceof Expr.Call call
            && call.callee() instanceof Expr.Attribute method
            && isAll(method.value()));
  }

  private static boolean addStrings(
      SourceText source, @Nullable List<Expr> items, List<String> names) {
    if (items == null) {
      return false;
    }
    for (Expr item : items) {
      SourceText value = item instanceof Expr.Str string ? Literals.valueOf(source, string) : null;
      if (value == null) {
        return false;
      }
      names.add(value.text(0, value.length()));
    }
    return true;
  }

  private static boolean isAll(Expr expr) {
    return expr instanceof Expr.Name name && name.id().equals(ALL);
  }
}
