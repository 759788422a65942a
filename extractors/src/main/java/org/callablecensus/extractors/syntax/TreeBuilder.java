package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Header;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** The base of the generated parser: what the grammar's actions call. No parse tree is built. */
abstract class TreeBuilder extends Parser {
  private final TokenFeed feed;
  private int depth;

  TreeBuilder(TokenStream input) {
    super(input);
    feed = (TokenFeed) input;
    _buildParseTrees = false;
    _errHandler = new FirstError(feed);
  }

  // The next five do what ANTLR's own do, less the parse tree, listeners and error recovery.

  @Override
  public final Token match(int type) {
    return feed.next.type == type ? consume() : _errHandler.recoverInline(this);
  }

  @Override
  public final Token consume() {
    feed.consume();
    return feed.last;
  }

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    context.start = feed.next;
  }

  @Override
  public final void enterOuterAlt(ParserRuleContext context, int alternative) {}

  @Override
  public final void exitRule() {}

  final Lexeme last() {
    return feed.last;
  }

  final Expr.Name lastName() {
    return new Expr.Name(feed.last.start, feed.last.end, feed.last.name());
  }

  final int end() {
    return feed.last.end;
  }

  static int at(Token token) {
    return ((Lexeme) token).start;
  }

  static @Nullable String nameOf(@Nullable Token token) {
    return token == null ? null : token.getText();
  }

  static <T> List<T> listOf(T first) {
    List<T> list = new ArrayList<>(4);
    list.add(first);
    return list;
  }

  final void descend() {
    if (++depth > Limits.EXPRESSIONS) {
      throw SourceError.tooDeep(feed.source, end(), Limits.EXPRESSIONS, "nested expressions");
    }
  }

  final void ascend() {
    depth--;
  }

  final void checkTrailers(int count) {
    if (count > Limits.TRAILERS) {
      throw SourceError.tooDeep(
          feed.source, end(), Limits.TRAILERS, "attributes, calls and subscripts in one chain");
    }
  }

  final Expr other(Token start, List<Expr> parts) {
    return new Expr.Other(at(start), end(), parts);
  }

  final Expr tuple(Token start, List<Expr> items) {
    return new Expr.Tuple(at(start), end(), items);
  }

  final Expr parenthesized(Token start, @Nullable Expr inner) {
    if (inner == null) {
      return tuple(start, List.of());
    }
    return inner instanceof Expr.Tuple bare ? tuple(start, bare.items()) : inner;
  }

  final Expr display(Token start, @Nullable Expr comprehension, Expr items) {
    return comprehension == null ? items : other(start, List.of(comprehension));
  }

  final Expr comprehended(List<Expr> results, List<Expr> targets, List<Expr> parts) {
    Expr iterable = parts.remove(0);
    parts.addAll(results);
    return new Expr.Comprehension(results.get(0).start(), end(), iterable, targets, parts);
  }

  final Expr lambda(Token start, ParameterList params, Expr body) {
    return new Expr.Lambda(at(start), end(), params.build(), body);
  }

  final Expr walrus(Expr target, Expr value) {
    return new Expr.Walrus(target.start(), end(), requireName(target, ":="), value);
  }

  final Argument keyword(Expr name, Expr value) {
    return new Argument(name.start(), 0, requireName(name, "=").id(), value);
  }

  private Expr.Name requireName(Expr target, String operator) {
    if (target instanceof Expr.Name name) {
      return name;
    }
    throw SourceError.syntax(
        feed.source, target.start(), "only a name can stand before this '" + operator + "'");
  }

  static void evaluate(List<Stmt> out, Expr value) {
    if (!(value instanceof Expr.Str || value instanceof Expr.Dots)) {
      out.add(new Stmt.Evaluate(value));
    }
  }

  static void bind(List<Stmt> out, Expr target) {
    out.add(new Stmt.Bind(target, null));
  }

  /** Binds the targets of a for or with, whose colon is the next token. */
  final void bindAtColon(List<Stmt> out, List<Expr> targets) {
    feed.tokens.readAhead();
    Expr all = targets.size() == 1 ? targets.get(0) : new Expr.Tuple(end(), end(), targets);
    out.add(new Stmt.Bind(all, typeComment(feed.next)));
  }

  /** A lone name in a pattern captures, unless it is a constant or a keyword. */
  final void capture(List<Stmt> out, Expr.Name name) {
    int next = feed.next.type;
    boolean lone =
        next != PythonParser.DOT && next != PythonParser.LPAR && next != PythonParser.ASSIGN;
    if (lone && !List.of("_", "None", "True", "False").contains(name.id())) {
      bind(out, name);
    }
  }

  /** "except A, b" binds b in Python 2 and catches it in 3.14. Classes are capitalized. */
  static void caught(List<Stmt> out, Expr types) {
    if (types instanceof Expr.Tuple pair
        && pair.items().size() == 2
        && pair.end() == pair.items().get(1).end()
        && pair.items().get(1) instanceof Expr.Name name
        && Character.isLowerCase(name.id().charAt(0))) {
      bind(out, name);
    }
    evaluate(out, types);
  }

  final void declare(List<Stmt> out, Token keyword) {
    out.add(new Stmt.Declare(last().name(), keyword.getType() == PythonParser.GLOBAL));
  }

  /** The parts are the targets, then the value. */
  final void assign(List<Stmt> out, List<Expr> parts) {
    Expr value = parts.remove(parts.size() - 1);
    out.add(new Stmt.Assign(parts, typeComment(last()), value));
  }

  final @Nullable Expr typeComment(Lexeme token) {
    return TypeComments.type(feed.source, token);
  }

  final Header header(ParameterList params, @Nullable Expr returns, Lexeme colon) {
    return TypeComments.header(feed.source, params.build(), returns, colon);
  }
}
