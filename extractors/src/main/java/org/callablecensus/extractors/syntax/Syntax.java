package org.callablecensus.extractors.syntax;

import java.util.List;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Source;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** The ways into the parser, one for each kind of text. */
public final class Syntax {
  /**
   * A parsed file.
   *
   * @param python2 it has syntax that only Python 2 accepts
   */
  public record Parsed(Source source, List<Stmt> body, boolean python2, TokenBag tokens) {}

  private Syntax() {}

  /** Throws {@link SourceError} at the first mistake. */
  public static Parsed file(Source source) {
    TokenCounter counter = new TokenCounter(source.length());
    TokenFeed feed = new TokenFeed(source, false, counter);
    List<Stmt> body = new PythonParser(feed).file().v;
    return new Parsed(source, body, feed.tokens.sawPython2(), counter.toBag());
  }

  /** The expression in a string or comment; null if it holds none. */
  public static @Nullable Expr typeExpression(Source source) {
    try {
      return new PythonParser(new TokenFeed(source, true)).typeExpression().v;
    } catch (SourceError e) {
      return null;
    }
  }

  /** The types of the parameters and then of the result; null if it is no signature. */
  static @Nullable List<Expr> signatureComment(Source source) {
    try {
      return new PythonParser(new TokenFeed(source, true)).signatureComment().v;
    } catch (SourceError e) {
      return null;
    }
  }
}
