package org.callablecensus.extractors.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.callablecensus.extractors.tree.Source;
import org.jspecify.annotations.Nullable;

/** Splits source into tokens, one at a time. {@link SoftKeywords} then settles the undecided. */
final class Tokenizer {
  private final Source source;
  private final byte[] bytes;
  private final Identifiers identifiers;
  private final Indentation indentation;
  private final Brackets brackets;
  private final Deque<FormatString> formats = new ArrayDeque<>(2);

  /** A type in a string or comment is read as if it stood in parentheses. */
  private final boolean fragment;

  private int at;
  private boolean lineStart;
  private boolean lineHasTokens;
  private boolean inFormatText;
  private Lexeme last = new Lexeme(PythonParser.NEWLINE, 0, 0, "");

  Tokenizer(Source source, boolean fragment) {
    this.source = source;
    this.bytes = source.bytes();
    this.identifiers = new Identifiers(source);
    this.indentation = new Indentation(source);
    this.brackets = new Brackets(source);
    this.fragment = fragment;
    this.lineStart = !fragment;
  }

  Lexeme next() {
    if (inFormatText) {
      return formatText();
    }
    while (true) {
      if (lineStart) {
        lineStart = false;
        at = indentation.measure(at);
      }
      if (indentation.hasPending()) {
        return new Lexeme(indentation.take(), at, at, "");
      }
      while (bytes[at] == ' ') {
        at++;
      }
      byte b = bytes[at];
      Lexeme token = Identifiers.isPart(b) && !Literals.isDigit(b) ? word() : symbol(b);
      if (token != null) {
        return token;
      }
    }
  }

  private Lexeme word() {
    Lexeme word = identifiers.scan(at);
    if (Literals.isQuote(bytes[word.end]) && Literals.isPrefix(word.name())) {
      return string(word.end, word.name().toLowerCase(Locale.ROOT));
    }
    return emit(word);
  }

  /** Null after skipping what makes no token. */
  private @Nullable Lexeme symbol(byte b) {
    byte next = bytes[at + 1];
    return switch (b) {
      case '\t', '\f' -> skip(1);
      case '\n' -> lineEnd();
      case 0 -> end();
      case '#' -> comment();
      case '\\' -> continuation(next);
      case '"', '\'' -> string(at, "");
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
      case '(' -> open(PythonParser.LPAR);
      case '[' -> open(PythonParser.LBRACK);
      case '{' -> open(PythonParser.LBRACE);
      case ')' -> close(PythonParser.RPAR, '(');
      case ']' -> close(PythonParser.RBRACK, '[');
      case '}' -> brackets.inField() ? fieldEnd() : close(PythonParser.RBRACE, '{');
      case ',' -> separator(PythonParser.COMMA);
      case ';' -> separator(PythonParser.SEMI);
      case '.' -> dot(next);
      case ':' -> colon(next);
      case '=', '!' -> next == '=' ? emit(PythonParser.OPERATOR, 2) : equalsOrBang(b);
      case '-' -> next == '>' ? emit(PythonParser.ARROW, 2) : operator(PythonParser.SIGN, 1);
      case '+' -> operator(PythonParser.SIGN, 1);
      case '*' ->
          next == b ? operator(PythonParser.DOUBLE_STAR, 2) : operator(PythonParser.STAR, 1);
      case '/' -> next == b ? operator(PythonParser.OPERATOR, 2) : operator(PythonParser.SLASH, 1);
      case '<', '>' -> angle(b, next);
      case '|' -> operator(PythonParser.PIPE, 1);
      case '@' -> operator(PythonParser.AT, 1);
      case '%', '&', '^' -> operator(PythonParser.OPERATOR, 1);
      case '~' -> emit(PythonParser.TILDE, 1);
      case '`' -> emit(Lexeme.UNDECIDED, 1);
      default -> throw unexpected();
    };
  }

  private @Nullable Lexeme lineEnd() {
    at++;
    if (fragment || !brackets.isEmpty()) {
      return null;
    }
    lineStart = true;
    return lineHasTokens ? newline(at - 1) : null;
  }

  private Lexeme newline(int offset) {
    lineHasTokens = false;
    return new Lexeme(PythonParser.NEWLINE, offset, offset, "");
  }

  private @Nullable Lexeme end() {
    brackets.requireClosed();
    if (lineHasTokens && !fragment) {
      return newline(at);
    }
    indentation.moveTo(0, at);
    return indentation.hasPending() ? null : new Lexeme(PythonParser.EOF, at, at, "");
  }

  private @Nullable Lexeme continuation(byte next) {
    if (next != '\n' && next != 0) {
      throw SourceError.syntax(source, at, "a backslash that does not end its line");
    }
    return skip(next == 0 ? 1 : 2);
  }

  private @Nullable Lexeme comment() {
    int type = TypeComments.startOfType(bytes, at);
    if (type > 0 && last.typeComment == 0) {
      // Only the signature of a def may have a line of its own.
      boolean signature = last.type == PythonParser.COLON && bytes[type] == '(';
      if (signature || Folding.endOfLine(bytes, last.end) > at) {
        last.typeComment = type;
      }
    }
    return skip(Folding.endOfLine(bytes, at) - at);
  }

  private Lexeme string(int quote, String prefix) {
    if (prefix.contains("f") || prefix.contains("t")) {
      FormatString format = new FormatString(source, at, quote, prefix.contains("r"));
      formats.push(format);
      inFormatText = true;
      return emit(PythonParser.FORMAT_START, quote + format.quoteWidth() - at);
    }
    int end = Literals.endOfString(bytes, quote);
    if (end < 0) {
      throw SourceError.syntax(source, at, "this string is never closed");
    }
    return emit(PythonParser.STRING, end - at);
  }

  private Lexeme formatText() {
    at = formats.getFirst().skipText(at);
    inFormatText = false;
    if (bytes[at] == '{') {
      brackets.open(at, true);
      return emit(PythonParser.FIELD_START, 1);
    }
    return emit(PythonParser.FORMAT_END, formats.pop().quoteWidth());
  }

  private Lexeme fieldEnd() {
    inFormatText = true;
    return close(PythonParser.FIELD_END, '{');
  }

  private Lexeme colon(byte next) {
    if (brackets.inField()) {
      formats.getFirst().openSpecification();
      return fieldEnd();
    }
    return next == '=' ? emit(PythonParser.WALRUS, 2) : emit(PythonParser.COLON, 1);
  }

  /** In a replacement field, "=" and a conversion such as "!r" say only how to print. */
  private @Nullable Lexeme equalsOrBang(byte b) {
    if (brackets.inField()) {
      return skip(b == '!' && Identifiers.isPart(bytes[at + 1]) && bytes[at + 1] > 0 ? 2 : 1);
    } else if (b == '!') {
      throw unexpected();
    }
    return emit(PythonParser.ASSIGN, 1);
  }

  private Lexeme dot(byte next) {
    if (Literals.isDigit(next)) {
      return number();
    }
    return next == '.' && bytes[at + 2] == '.'
        ? emit(PythonParser.ELLIPSIS, 3)
        : emit(PythonParser.DOT, 1);
  }

  private Lexeme angle(byte b, byte next) {
    if (next != b) {
      return emit(PythonParser.OPERATOR, next == '=' || (b == '<' && next == '>') ? 2 : 1);
    }
    if (bytes[at + 2] == b && bytes[at + 3] == b) {
      throw SourceError.syntax(source, at, "a marker of a merge conflict");
    }
    return operator(PythonParser.OPERATOR, 2);
  }

  /** The grammar lets any item of a list be missing, which spares it a token of lookahead. */
  private Lexeme separator(int type) {
    if (last.type == type && lineHasTokens) {
      throw unexpected();
    }
    return emit(type, 1);
  }

  private Lexeme number() {
    return emit(PythonParser.NUMBER, Literals.endOfNumber(bytes, at) - at);
  }

  private Lexeme operator(int type, int width) {
    return bytes[at + width] == '=' ? emit(PythonParser.AUGMENTED, width + 1) : emit(type, width);
  }

  private Lexeme open(int type) {
    brackets.open(at, false);
    return emit(type, 1);
  }

  private Lexeme close(int type, char opener) {
    brackets.close(at, opener);
    return emit(type, 1);
  }

  private @Nullable Lexeme skip(int width) {
    at += width;
    return null;
  }

  private Lexeme emit(int type, int width) {
    return emit(new Lexeme(type, at, at + width, ""));
  }

  private Lexeme emit(Lexeme token) {
    at = token.end;
    lineHasTokens = true;
    last = token;
    return token;
  }

  private SourceError unexpected() {
    byte b = bytes[at];
    String found = b > ' ' && b < 127 ? "'" + (char) b + "'" : String.format("character U+%04X", b);
    return SourceError.syntax(source, at, "unexpected " + found);
  }
}
