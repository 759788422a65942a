package org.callablecensus.extractors.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement. Branches and loops have none of their own: their parts stand in source order. A
 * component named "source" is also evaluated by a statement of its own, which comes earlier.
 */
public sealed interface Stmt {
  record Evaluate(Expr value) implements Stmt {}

  record Return(Expr value) implements Stmt {}

  /** An assignment, a declaration or both. The annotation may be a type comment. */
  record Assign(List<Expr> targets, @Nullable Expr annotation, @Nullable Expr value)
      implements Stmt {}

  record Augment(Expr target, Expr value) implements Stmt {}

  record Delete(Expr target) implements Stmt {}

  /** The head of a for, and the offset at which its body ends. */
  record Loop(Expr target, Expr source, int end) implements Stmt {}

  /** "with source as target". */
  record Enter(Expr target, Expr source) implements Stmt {}

  /** "except source as target". */
  record Catch(Expr target, Expr source) implements Stmt {}

  /**
   * A case of a match. In its pattern a name captures, a tuple is a sequence, braces hold the
   * values of a mapping, a call is a class, a choice is "|", and a walrus is "as".
   */
  record Case(Expr pattern, Expr source) implements Stmt {}

  /** The type comment of a for or with. */
  record Annotate(Expr source, Expr annotation) implements Stmt {}

  /** A name in a global or nonlocal statement. */
  record Declare(String name, boolean global) implements Stmt {}

  record Import(String module, @Nullable String alias) implements Stmt {}

  /** One name of a from-import, or "*". The level counts the leading dots. */
  record ImportFrom(int level, String module, String name, String alias) implements Stmt {}

  record TypeAlias(Expr.Name name, List<TypeParam> typeParams, Expr value) implements Stmt {}

  /** A def. Two of one scope have the same branch if neither runs without the other. */
  record FunctionDef(
      Expr.Name name,
      boolean async,
      int branch,
      List<Expr> decorators,
      List<TypeParam> typeParams,
      Header header,
      List<Stmt> body)
      implements Stmt {}

  record ClassDef(
      int start,
      String name,
      int branch,
      List<Expr> decorators,
      List<TypeParam> typeParams,
      List<Argument> bases,
      List<Stmt> body)
      implements Stmt {}
}
