package org.callablecensus.extractors.syntax;

import java.util.List;
import java.util.function.Function;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.ControlFlow;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.IgnoreComment;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * The entry points of the Python parser: for a file, for a type in a string or comment, and for a
 * signature comment.
 */
public final class Syntax {
  /**
   * A parsed file.
   *
   * @param calls how many calls it has, which are numbered from 0
   * @param python2 it has syntax that only Python 2 accepts
   */
  public record Parsed(
      SourceText source,
      List<Stmt> body,
      int calls,
      ControlFlow flow,
      boolean python2,
      TokenBag tokens,
      List<IgnoreComment> ignoreComments) {}

  private Syntax() {}

  /** Throws {@link SourceError} at the first mistake. */
  public static Parsed file(SourceText source) {
    TokenCounter counter = new TokenCounter();
    Tokenizer tokenizer = new Tokenizer(source, false, counter);
    PythonParser parser = new PythonParser(new TokenFeed(tokenizer));
    List<Stmt> body = parser.file().v;
    tokenizer.identifiers.countInto(counter);
    return new Parsed(
        source,
        body,
        parser.calls,
        parser.flow,
        parser.python2,
        counter.toBag(),
        tokenizer.ignoreComments.comments());
  }

  /** Whether a text is a whole file. */
  public static boolean accepts(String text) {
    try {
      file(Decoded.source(text));
      return true;
    } catch (SourceError e) {
      return false;
    }
  }

  /** The expression in a string or comment; null if it holds none. */
  public static @Nullable Expr typeExpression(SourceText source) {
    return fragment(source, parser -> parser.typeExpression().v);
  }

  /** The types of the parameters and then of the result; null if it is no signature. */
  static @Nullable List<Expr> signatureComment(SourceText source) {
    return fragment(source, parser -> parser.signatureComment().v);
  }

  private static <T> @Nullable T fragment(SourceText source, Function<PythonParser, T> rule) {
    try {
      return rule.apply(new PythonParser(new TokenFeed(new Tokenizer(source, true, null))));
    } catch (SourceError e) {
      return null;
    }
  }
}
