package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Header;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;
import org.callablecensus.extractors.tree.TypeParam;

/** Parses defs and classes, with their decorators. */
final class DefinitionParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final BlockParser blocks;

  DefinitionParser(Tokens tokens, ExpressionParser expressions, BlockParser blocks) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.blocks = blocks;
  }

  Stmt definition() {
    int mark = expressions.items.size();
    while (tokens.accept(Token.AT)) {
      expressions.items.add(expressions.expression());
      tokens.expect(Token.NEWLINE);
    }
    List<Expr> decorators = ExpressionParser.takeFrom(expressions.items, mark);
    return tokens.type == Token.CLASS ? classDef(decorators) : function(decorators);
  }

  private Stmt classDef(List<Expr> decorators) {
    int start = tokens.start;
    tokens.advance();
    String name = tokens.takeWord();
    List<TypeParam> typeParams = typeParameters(tokens, expressions);
    List<Argument> bases =
        tokens.type == Token.LPAR ? expressions.primaries.arguments() : List.of();
    tokens.expect(Token.COLON);
    List<Stmt> body = new ArrayList<>();
    blocks.suite(body);
    return new Stmt.ClassDef(start, name, blocks.branch, decorators, typeParams, bases, body);
  }

  private Stmt function(List<Expr> decorators) {
    boolean async = tokens.accept(Token.ASYNC);
    tokens.expect(Token.DEF);
    boolean outer = expressions.inAsync;
    expressions.inAsync |= async;
    Expr.Name name = tokens.takeName();
    List<TypeParam> typeParams = typeParameters(tokens, expressions);
    tokens.expect(Token.LPAR);
    List<Param> params = new ParameterParser(tokens, expressions).until(Token.RPAR);
    Expr returns = tokens.accept(Token.ARROW) ? expressions.expression() : null;
    tokens.expect(Token.COLON);
    int colon = tokens.end;
    List<Stmt> body = new ArrayList<>();
    blocks.suite(body);
    expressions.inAsync = outer;
    Header header = tokens.tokenizer.typeComments.header(params, returns, colon);
    return new Stmt.FunctionDef(name, async, blocks.branch, decorators, typeParams, header, body);
  }

  static List<TypeParam> typeParameters(Tokens tokens, ExpressionParser expressions) {
    if (!tokens.accept(Token.LBRACK)) {
      return List.of();
    }
    List<TypeParam> params = new ArrayList<>();
    do {
      int stars = tokens.accept(Token.STAR) ? 1 : tokens.accept(Token.DOUBLE_STAR) ? 2 : 0;
      String name = tokens.takeWord();
      Expr bound = tokens.accept(Token.COLON) ? expressions.expression() : null;
      Expr fallback = tokens.accept(Token.ASSIGN) ? expressions.starred() : null;
      params.add(new TypeParam(name, stars, bound, fallback));
    } while (tokens.accept(Token.COMMA) && tokens.type != Token.RBRACK);
    tokens.expect(Token.RBRACK);
    return params;
  }
}
