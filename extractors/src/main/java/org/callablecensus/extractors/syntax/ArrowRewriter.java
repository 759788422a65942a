package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.callablecensus.extractors.syntax.ArrowParser.ParameterContext;
import org.callablecensus.extractors.syntax.ArrowParser.TypeContext;

/** Rewrites the arrows of PEP 677 as subscripts of Callable, refusing what that PEP refuses. */
final class ArrowRewriter {
  private final RewrittenSource out;

  ArrowRewriter(RewrittenSource out) {
    this.out = out;
  }

  /** Rewrites the type that a range of tokens holds. */
  void rewrite(int from, int to) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at <= to; at++) {
      tokens.add(new CommonToken(at == to ? Token.EOF : typeInGrammar(at)));
    }
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(tokens));
    stream.fill();
    ArrowParser parser = new ArrowParser(stream);
    parser.setErrorHandler(new StopAtFirstArrowMistake());
    parser.text = out;
    stream.seek(from);
    write(parser.whole().type());
  }

  private int typeInGrammar(int at) {
    return switch (out.type(at)) {
      case ArrowParser.LPAR ->
          opensParameters(at) ? ArrowParser.PARAMETERS_START : ArrowParser.LPAR;
      case ArrowParser.ASYNC -> opensParameters(at + 1) ? ArrowParser.ASYNC : ArrowParser.NAME;
      case ArrowParser.COMMA ->
          at > 0 && opensParameters(at - 1) ? ArrowParser.DOUBLED : ArrowParser.COMMA;
      default -> out.type(at);
    };
  }

  private boolean opensParameters(int at) {
    return out.type(at) == ArrowParser.LPAR && out.type(out.after(at)) == ArrowParser.ARROW;
  }

  private void write(ParseTree node) {
    if (node instanceof TerminalNode terminal) {
      out.copyThrough(terminal.getSymbol().getTokenIndex());
      out.add(terminal.getSymbol().getType() == ArrowParser.COMMA ? " " : "");
    } else if (node instanceof TypeContext type && type.head() != null) {
      arrow(type);
    } else if (node instanceof ParserRuleContext rule) {
      if (rule instanceof TypeContext) {
        out.skipTo(rule.start.getTokenIndex());
      }
      rule.children.forEach(this::write);
    }
  }

  private void arrow(TypeContext arrow) {
    List<ParameterContext> all = arrow.head().parameter();
    boolean tail = !all.isEmpty() && isTail(all.get(all.size() - 1));
    boolean async = arrow.head().ASYNC() != null;
    out.add("Callable[" + (!tail ? "[" : all.size() > 1 ? "Concatenate[" : ""));
    for (int i = 0; i < all.size(); i++) {
      Token first = all.get(i).start;
      if (first.getType() == ArrowParser.ELLIPSIS && all.size() > 1) {
        throw out.error(first, "'...' must be the only parameter");
      } else if (first.getType() == ArrowParser.DOUBLE_STAR && i < all.size() - 1) {
        throw out.error(first, "a ParamSpec must be the last parameter");
      }
      out.add(i == 0 ? "" : ", ");
      write(all.get(i).type());
    }
    out.add((!tail || all.size() > 1 ? "]" : "") + (async ? ", Awaitable[" : ", "));
    write(arrow.type());
    out.add(async ? "]]" : "]");
  }

  private static boolean isTail(ParameterContext parameter) {
    return parameter.DOUBLE_STAR() != null || parameter.start.getType() == ArrowParser.ELLIPSIS;
  }

  private final class StopAtFirstArrowMistake extends DefaultErrorStrategy {
    @Override
    public void sync(Parser parser) {}

    @Override
    public void reportError(Parser parser, RecognitionException e) {
      throw out.unexpected(e.getOffendingToken().getTokenIndex());
    }

    @Override
    public Token recoverInline(Parser parser) {
      throw out.unexpected(parser.getCurrentToken().getTokenIndex());
    }
  }
}
