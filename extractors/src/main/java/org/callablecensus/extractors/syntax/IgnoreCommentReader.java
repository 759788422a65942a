package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.tree.IgnoreComment;
import org.callablecensus.extractors.tree.IgnoreComment.Dialect;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds the comments that silence a type checker, and the lines that each applies to. */
final class IgnoreCommentReader {
  private static final int MAX_CHARACTERS = 1_000;

  /** The lookahead rules out comments for a whole file, such as "pyre-ignore-all-errors". */
  private static final Pattern IGNORE =
      Pattern.compile(
          "#[ \\t]*+((?:(?:type|pyright|ty|pyrefly|pyre):[ \\t]*+ignore|pyre-(?:ignore|fixme))"
              + "(?![\\w-])(?:[ \\t]*+\\[[^\\]#]*+\\])?)");

  private final SourceText source;
  private final List<IgnoreComment> found = new ArrayList<>();

  /** A comment of ty that stands above the current statement, and so applies to all its lines. */
  private @Nullable IgnoreComment aboveStatement;

  /** The offset of the code below the latest comment that had a line to itself. */
  private int nextCode;

  IgnoreCommentReader(SourceText source) {
    this.source = source;
  }

  /**
   * Reads the comment between two offsets.
   *
   * @param tokenEnd where the last token before it ends; 0 at the top of the file
   * @param betweenStatements it is not in the middle of a statement
   */
  void note(int hash, int end, int tokenEnd, boolean betweenStatements) {
    if (!mayBeIgnore(hash, end)) {
      return;
    }
    for (Matcher match = IGNORE.matcher(source.text(hash, end)); match.find(); ) {
      Dialect dialect = dialect(match.group(1));
      boolean alone = tokenEnd == 0 || line(tokenEnd - 1) < line(hash);
      if (tokenEnd == 0 && dialect != Dialect.PYRE) {
        continue; // Above all code, it is meant for the whole file.
      }
      boolean forNextLine = alone && (dialect == Dialect.TY || dialect == Dialect.PYRE);
      int line = line(forNextLine ? nextCode(end) : hash);
      String text = Folding.shorten(match.group(1), MAX_CHARACTERS);
      IgnoreComment comment = new IgnoreComment(line, dialect, text);
      if (!betweenStatements || dialect != Dialect.TY) {
        found.add(comment);
      } else if (aboveStatement == null) {
        aboveStatement = comment;
      }
    }
  }

  /** Notes that a logical line ends at an offset. */
  void endStatement(int offset) {
    if (aboveStatement != null) {
      for (int line = aboveStatement.line(); line <= line(offset); line++) {
        found.add(new IgnoreComment(line, Dialect.TY, aboveStatement.text()));
      }
      aboveStatement = null;
    }
  }

  /** All that were found, ordered by their lines. */
  List<IgnoreComment> comments() {
    found.sort(Comparator.comparingInt(IgnoreComment::line));
    return found;
  }

  /** A quick test that spares most comments the pattern: "ignore" has a "gn", "fixme" an "xm". */
  private boolean mayBeIgnore(int hash, int end) {
    byte[] bytes = source.bytes();
    for (int at = hash; at < end; at++) {
      if ((bytes[at] == 'g' && bytes[at + 1] == 'n')
          || (bytes[at] == 'x' && bytes[at + 1] == 'm')) {
        return true;
      }
    }
    return false;
  }

  private static Dialect dialect(String comment) {
    if (comment.startsWith("type:")) {
      return Dialect.STANDARD;
    } else if (comment.startsWith("pyright:")) {
      return Dialect.PYRIGHT;
    }
    return comment.startsWith("ty:") ? Dialect.TY : Dialect.PYRE;
  }

  private int nextCode(int from) {
    byte[] bytes = source.bytes();
    nextCode = Math.max(nextCode, from);
    while (bytes[nextCode] == '#' || Character.isWhitespace(bytes[nextCode])) {
      nextCode = bytes[nextCode] == '#' ? Folding.endOfLine(bytes, nextCode) : nextCode + 1;
    }
    return nextCode;
  }

  private int line(int offset) {
    return source.place(offset).line();
  }
}
