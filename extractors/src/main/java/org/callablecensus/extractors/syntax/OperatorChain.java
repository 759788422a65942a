package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Operands and binary operators in a row. Precedence matters only for "|" and "or". */
final class OperatorChain {
  private final List<Expr> operands = new ArrayList<>(4);

  /** Operands that stand alone between "or"s, and so may be the value of the whole. */
  private @Nullable List<Expr> alternatives;

  private boolean alone = true;
  private boolean onlyBars = true;

  OperatorChain(Expr first) {
    operands.add(first);
  }

  void operator(int type) {
    onlyBars &= type == PythonParser.PIPE;
    if (type == PythonParser.OR) {
      alternatives = alternatives == null ? new ArrayList<>(2) : alternatives;
      endAlternative(alternatives);
    }
    alone = type == PythonParser.OR;
  }

  void add(Expr operand) {
    operands.add(operand);
  }

  Expr build(int start, int end) {
    if (alternatives != null) {
      endAlternative(alternatives);
      return new Expr.Choice(start, end, alternatives, operands);
    }
    return onlyBars ? new Expr.Union(start, end, operands) : new Expr.Other(start, end, operands);
  }

  private void endAlternative(List<Expr> values) {
    if (alone) {
      values.add(operands.remove(operands.size() - 1));
    }
  }
}
