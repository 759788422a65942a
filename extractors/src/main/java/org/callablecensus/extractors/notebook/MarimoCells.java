package org.callablecensus.extractors.notebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Header;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;

/**
 * Marimo saves each cell as a def whose parameters are the names that other cells define. No caller
 * chooses those, so they are read as names that the file does not bind.
 */
public final class MarimoCells {
  private MarimoCells() {}

  /** Removes the parameters of a marimo notebook's cells. Any other file is returned as it is. */
  public static Syntax.Parsed withoutInputs(Syntax.Parsed file) {
    if (file.body().stream().noneMatch(MarimoCells::importsMarimo)) {
      return file;
    }
    Set<String> apps = new HashSet<>();
    List<Stmt> body = new ArrayList<>();
    for (Stmt statement : file.body()) {
      if (statement instanceof Stmt.Assign assign
          && assign.value() instanceof Expr.Call made
          && made.name().equals("App")) {
        assign.targets().forEach(target -> apps.add(target.lastName()));
      }
      body.add(
          statement instanceof Stmt.FunctionDef def && isCell(def, apps)
              ? withoutInputs(def)
              : statement);
    }
    return new Syntax.Parsed(
        file.source(),
        body,
        file.calls(),
        file.flow(),
        file.python2(),
        file.tokens(),
        file.ignoreComments());
  }

  private static boolean importsMarimo(Stmt statement) {
    return (statement instanceof Stmt.Import whole && whole.module().equals("marimo"))
        || (statement instanceof Stmt.ImportFrom from && from.module().equals("marimo"));
  }

  private static boolean isCell(Stmt.FunctionDef def, Set<String> apps) {
    return def.decorators().stream()
        .map(decorator -> decorator instanceof Expr.Call options ? options.callee() : decorator)
        .anyMatch(
            named ->
                named instanceof Expr.Attribute cell
                    && cell.lastName().equals("cell")
                    && apps.contains(cell.value().lastName()));
  }

  /** Their annotations are still written types. */
  private static Stmt withoutInputs(Stmt.FunctionDef def) {
    List<Expr> types = new ArrayList<>(def.header().strayTypes());
    def.header().params().stream()
        .map(Param::annotation)
        .filter(Objects::nonNull)
        .forEach(types::add);
    Header header = new Header(List.of(), def.header().returns(), types);
    return new Stmt.FunctionDef(
        def.name(),
        def.async(),
        def.branch(),
        def.decorators(),
        def.typeParams(),
        header,
        def.body());
  }
}
