package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Header;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads the types in comments. One that does not parse is prose, and no error. */
final class TypeComments {
  private final SourceText source;

  /** Where the type starts in each type comment, by the end of the token before it. */
  private @Nullable Map<Integer, Integer> starts;

  TypeComments(SourceText source) {
    this.source = source;
  }

  /** Notes the comment at an offset. Only the signature of a def may have a line of its own. */
  void note(int hash, int tokenEnd, boolean afterColon) {
    byte[] bytes = source.bytes();
    int type = startOfType(bytes, hash);
    if (type > 0
        && ((afterColon && bytes[type] == '(') || Folding.endOfLine(bytes, tokenEnd) > hash)) {
      starts = starts == null ? new HashMap<>() : starts;
      starts.putIfAbsent(tokenEnd, type);
    }
  }

  /** Where the type starts in the comment at an offset; 0 if it is no type comment. */
  private static int startOfType(byte[] bytes, int hash) {
    int at = skipBlanks(bytes, hash + 1);
    if (!startsWith(bytes, at, "type:")) {
      return 0;
    }
    at = skipBlanks(bytes, at + "type:".length());
    boolean ignore = startsWith(bytes, at, "ignore") && !Identifiers.isPart(bytes[at + 6]);
    return ignore ? 0 : at;
  }

  /** The type in the comment after the token that ends at an offset. */
  @Nullable Expr after(int end) {
    SourceText comment = comment(end);
    Expr type = comment == null ? null : Syntax.typeExpression(comment);
    return comment == null || type == null ? null : new Expr.Comment(end, end, comment, type);
  }

  /** Fills in the types of the signature comment after the colon of a def. */
  Header header(List<Param> params, @Nullable Expr returns, int colon) {
    SourceText comment = comment(colon);
    List<Expr> parsed = comment == null ? null : Syntax.signatureComment(comment);
    if (comment == null || parsed == null) {
      return new Header(params, returns, List.of());
    }
    List<Expr> types = new ArrayList<>();
    for (Expr type : parsed) {
      if (!(type instanceof Expr.Dots)) {
        types.add(new Expr.Comment(colon, colon, comment, type));
      }
    }
    if (types.isEmpty()) {
      return new Header(params, returns, List.of());
    }
    Expr result = types.remove(types.size() - 1);
    List<Expr> strays = new ArrayList<>(returns == null ? List.of() : List.of(result));
    List<Param> filled = new ArrayList<>(params);
    // The comment of a method may leave out the receiver.
    int skipped = params.size() - types.size();
    for (int i = 0; i < types.size(); i++) {
      if ((skipped == 0 || skipped == 1) && filled.get(i + skipped).annotation() == null) {
        filled.set(i + skipped, filled.get(i + skipped).annotated(types.get(i)));
      } else {
        strays.add(types.get(i));
      }
    }
    return new Header(filled, returns == null ? result : returns, strays);
  }

  private @Nullable SourceText comment(int tokenEnd) {
    Integer start = starts == null ? null : starts.get(tokenEnd);
    return start == null ? null : source.piece(start, Folding.endOfLine(source.bytes(), start));
  }

  private static int skipBlanks(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at;
  }

  private static boolean startsWith(byte[] bytes, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (bytes[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
