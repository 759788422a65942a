package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;

/**
 * Operands and binary operators in a row. Precedence matters only for "or", "and", "|" and "+": the
 * value of "a and b or c" is b or c, an operand that no other operator takes first.
 */
final class OperatorChain {
  private final List<Expr> outcomes = new ArrayList<>();
  private final List<Expr> others = new ArrayList<>(2);
  private int before = PythonParser.OR;
  private boolean onlyBars = true;
  private boolean onlyPlus = true;

  /** Takes an operand and the type of the operator after it. */
  void add(Expr operand, int after) {
    place(operand, after);
    onlyBars &= after == PythonParser.PIPE;
    onlyPlus &= after == PythonParser.PLUS;
    before = after;
  }

  Expr endWith(Expr last, int start, int end) {
    place(last, PythonParser.OR);
    if (!outcomes.isEmpty()) {
      return new Expr.Choice(start, end, outcomes, others);
    } else if (onlyBars) {
      return new Expr.Union(start, end, others);
    }
    return onlyPlus ? new Expr.Sum(start, end, others) : new Expr.Other(start, end, others);
  }

  private void place(Expr operand, int after) {
    boolean free = before == PythonParser.OR || before == PythonParser.AND;
    (free && after == PythonParser.OR ? outcomes : others).add(operand);
  }
}
