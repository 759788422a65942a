package org.callablecensus.extractors.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Branches and loops have none of their own: their parts stand in source order. */
public sealed interface Stmt {
  record Evaluate(Expr value) implements Stmt {}

  /** An assignment, a declaration or both. The annotation may be a type comment. */
  record Assign(List<Expr> targets, @Nullable Expr annotation, @Nullable Expr value)
      implements Stmt {}

  record Augment(Expr target, Expr value) implements Stmt {}

  /** Binds to a value that we cannot see: for, with, except, del, or a pattern. */
  record Bind(Expr target, @Nullable Expr annotation) implements Stmt {}

  /** A name in a global or nonlocal statement. */
  record Declare(String name, boolean global) implements Stmt {}

  record Import(String module, @Nullable String alias) implements Stmt {}

  /** One name of a from-import, or "*". The level counts the leading dots. */
  record ImportFrom(int level, String module, String name, String alias) implements Stmt {}

  record TypeAlias(Expr.Name name, List<TypeParam> typeParams, Expr value) implements Stmt {}

  record FunctionDef(
      String name,
      boolean async,
      List<Expr> decorators,
      List<TypeParam> typeParams,
      Header header,
      List<Stmt> body)
      implements Stmt {}

  record ClassDef(
      int start,
      String name,
      List<Expr> decorators,
      List<TypeParam> typeParams,
      List<Argument> bases,
      List<Stmt> body)
      implements Stmt {}
}
