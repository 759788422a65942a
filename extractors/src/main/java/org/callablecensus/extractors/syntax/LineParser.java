package org.callablecensus.extractors.syntax;

import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.callablecensus.extractors.tree.TypeParam;

/** Parses the statements that fit on a line. */
final class LineParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  LineParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  static void evaluate(List<Stmt> out, Expr value) {
    if (!(value instanceof Expr.Str || value instanceof Expr.Dots)) {
      out.add(new Stmt.Evaluate(value));
    }
  }

  void line(List<Stmt> out) {
    do {
      statement(out);
    } while (tokens.accept(Token.SEMI) && tokens.type != Token.NEWLINE);
    tokens.expect(Token.NEWLINE);
  }

  private void statement(List<Stmt> out) {
    int keyword = tokens.type;
    if (keyword <= Token.MISTAKE || keyword == Token.YIELD) {
      if (keyword != Token.NAME || !softStatement(out)) {
        assignment(out);
      }
      return;
    }
    switch (keyword) {
      case Token.WORD -> tokens.advance();
      case Token.RETURN -> {
        if (operandAfterKeyword()) {
          out.add(new Stmt.Return(expressions.expressions()));
        }
      }
      case Token.RAISE -> {
        if (operandAfterKeyword()) {
          evaluate(out, expressions.expressions());
          if (tokens.accept(Token.FROM)) {
            evaluate(out, expressions.expression());
          }
        }
      }
      case Token.ASSERT -> evaluate(out, afterKeyword());
      case Token.DEL -> out.add(new Stmt.Delete(afterKeyword()));
      case Token.GLOBAL -> declare(out, true);
      case Token.IMPORT -> importModules(out);
      case Token.FROM -> importFrom(out);
      default -> throw tokens.unexpected();
    }
  }

  private boolean operandAfterKeyword() {
    tokens.advance();
    return Token.startsExpression(tokens.type);
  }

  private Expr afterKeyword() {
    tokens.advance();
    return expressions.expressions();
  }

  /** False, with nothing taken, unless the name that starts the statement is a keyword here. */
  private boolean softStatement(List<Stmt> out) {
    int next = tokens.peek(1);
    if (next == Token.DOT || next == Token.ASSIGN) {
      return false;
    }
    String word = tokens.word();
    if (word.equals("lazy") && (next == Token.IMPORT || next == Token.FROM)) {
      tokens.advance();
      statement(out);
    } else if (word.equals("type") && SoftKeywords.operandFollows(tokens)) {
      tokens.advance();
      Expr.Name name = tokens.takeName();
      List<TypeParam> params = DefinitionParser.typeParameters(tokens, expressions);
      tokens.expect(Token.ASSIGN);
      out.add(new Stmt.TypeAlias(name, params, expressions.expression()));
    } else if (word.equals("nonlocal") && Token.isName(next)) {
      declare(out, false);
    } else if ((word.equals("print") || word.equals("exec"))
        // "print >>file, x" and "exec(code) in scope" already parse as expressions.
        && (next == Token.BACKQUOTE || SoftKeywords.operandFollows(tokens))) {
      expressions.python2 = true;
      evaluate(out, afterKeyword());
    } else {
      return false;
    }
    return true;
  }

  private void assignment(List<Stmt> out) {
    Expr first = expressions.value();
    if (tokens.type == Token.ASSIGN) {
      int mark = expressions.items.size();
      Expr value = first;
      while (tokens.accept(Token.ASSIGN)) {
        expressions.items.add(value);
        value = expressions.value();
      }
      Expr comment = tokens.tokenizer.typeComments.after(tokens.end);
      out.add(new Stmt.Assign(ExpressionParser.takeFrom(expressions.items, mark), comment, value));
    } else if (tokens.accept(Token.COLON)) {
      Expr annotation = expressions.expression();
      Expr value = tokens.accept(Token.ASSIGN) ? expressions.value() : null;
      out.add(new Stmt.Assign(List.of(first), annotation, value));
    } else if (tokens.accept(Token.AUGMENTED)) {
      out.add(new Stmt.Augment(first, expressions.value()));
    } else {
      evaluate(out, first);
    }
  }

  private void declare(List<Stmt> out, boolean global) {
    do {
      tokens.advance();
      out.add(new Stmt.Declare(tokens.takeWord(), global));
    } while (tokens.type == Token.COMMA);
  }

  private void importModules(List<Stmt> out) {
    do {
      tokens.advance();
      out.add(new Stmt.Import(dottedName(), tokens.accept(Token.AS) ? tokens.takeWord() : null));
    } while (tokens.type == Token.COMMA);
  }

  private void importFrom(List<Stmt> out) {
    int level = 0;
    for (tokens.advance();
        tokens.type == Token.DOT || tokens.type == Token.ELLIPSIS;
        tokens.advance()) {
      level += tokens.type == Token.DOT ? 1 : 3;
    }
    String module = Token.isName(tokens.type) ? dottedName() : "";
    tokens.expect(Token.IMPORT);
    if (tokens.accept(Token.STAR)) {
      out.add(new Stmt.ImportFrom(level, module, "*", "*"));
      return;
    }
    boolean bracketed = tokens.accept(Token.LPAR);
    do {
      String name = tokens.takeWord();
      String alias = tokens.accept(Token.AS) ? tokens.takeWord() : name;
      out.add(new Stmt.ImportFrom(level, module, name, alias));
    } while (tokens.moreItems());
    if (bracketed) {
      tokens.expect(Token.RPAR);
    }
  }

  private String dottedName() {
    StringBuilder name = new StringBuilder(tokens.takeWord());
    while (tokens.accept(Token.DOT)) {
      name.append('.').append(tokens.takeWord());
    }
    return name.toString();
  }
}
