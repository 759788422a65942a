package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;

/** Parses the parameters of one def or lambda. */
final class ParameterParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Param> params = new ArrayList<>(4);
  private Param.Kind kind = Param.Kind.STANDARD;

  ParameterParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Reads through the token that closes them: a def's parenthesis, or a lambda's colon. */
  List<Param> until(int closer) {
    boolean more = true;
    while (more && tokens.type != closer) {
      if (tokens.accept(Token.SLASH)) {
        params.replaceAll(
            p ->
                new Param(
                    Param.Kind.POSITIONAL_ONLY, p.target(), p.annotation(), p.defaultValue()));
        more = tokens.accept(Token.COMMA);
      } else if (tokens.accept(Token.STAR)) {
        kind = Param.Kind.KEYWORD_ONLY;
        more =
            Token.isName(tokens.type)
                ? parameter(Param.Kind.VAR_POSITIONAL, tokens.takeName(), closer)
                : tokens.accept(Token.COMMA);
      } else if (tokens.accept(Token.DOUBLE_STAR)) {
        more = parameter(Param.Kind.VAR_KEYWORD, tokens.takeName(), closer);
      } else if (tokens.accept(Token.LPAR)) {
        Expr target = expressions.targets();
        tokens.expect(Token.RPAR);
        more =
            parameter(
                target instanceof Expr.Name ? kind : Param.Kind.POSITIONAL_ONLY, target, closer);
      } else {
        more = parameter(kind, tokens.takeName(), closer);
      }
    }
    tokens.expect(closer);
    return params;
  }

  /** Reads what follows a parameter's name, and tells whether that ends with a comma. */
  private boolean parameter(Param.Kind own, Expr target, int closer) {
    boolean def = closer == Token.RPAR;
    Expr annotation = def && tokens.accept(Token.COLON) ? expressions.starred() : null;
    Expr defaultValue = tokens.accept(Token.ASSIGN) ? expressions.nested(true) : null;
    int end = tokens.end;
    boolean comma = tokens.accept(Token.COMMA);
    if (def && annotation == null) {
      TypeComments comments = tokens.tokenizer.typeComments;
      annotation = comments.after(end);
      annotation = annotation == null && comma ? comments.after(tokens.end) : annotation;
    }
    params.add(new Param(own, target, annotation, defaultValue));
    return comma;
  }
}
