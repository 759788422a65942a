package org.callablecensus.extractors.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/** Splits source into tokens, a window at a time. */
final class Tokenizer {
  final SourceText source;
  final Identifiers identifiers;
  final TypeComments typeComments;
  final IgnoreCommentReader ignoreComments;
  private final byte[] bytes;
  private final Indentation indentation;
  private final Brackets brackets;
  private final Deque<FormatString> formats = new ArrayDeque<>(1);
  private final @Nullable TokenCounter counter;
  private final HeapEstimate heapEstimate = new HeapEstimate();

  /** A type in a string or comment is read as if it stood in parentheses. */
  private final boolean fragment;

  private @Nullable SourceError mistake;
  private int at;
  private boolean lineStart;
  private boolean inFormatText;

  /** The last token of this line; a NEWLINE if it has none yet. */
  private int lastType = PythonParser.NEWLINE;

  private int lastEnd;

  /** Whether the last token of all, on whatever line, is a colon. */
  private boolean afterColon;

  Tokenizer(SourceText source, boolean fragment, @Nullable TokenCounter counter) {
    this.source = source;
    this.bytes = source.bytes();
    this.identifiers = new Identifiers(source);
    this.typeComments = new TypeComments(source);
    this.ignoreComments = new IgnoreCommentReader(source);
    this.indentation = new Indentation(source);
    this.brackets = new Brackets(source);
    this.counter = counter;
    this.fragment = fragment;
    this.lineStart = !fragment;
  }

  SourceError mistake() {
    return requireNonNull(mistake);
  }

  /** Adds at least one token. */
  void fill(TokenWindow out) {
    int from = out.size();
    try {
      if (mistake == null) {
        scan(out);
        heapEstimate.add(out, from, identifiers, source);
        return;
      }
    } catch (SourceError e) {
      if (e.status() == FileStatus.TOO_LARGE) {
        throw e;
      }
      mistake = e;
    }
    out.add(PythonParser.MISTAKE, at, at, 0);
  }

  private void scan(TokenWindow out) {
    byte[] text = bytes;
    while (!out.isFull()) {
      if (inFormatText) {
        formatText(out);
      } else if (lineStart) {
        lineStart = false;
        at = indentation.measure(at);
      } else if (indentation.hasPending()) {
        out.add(indentation.take(), at, at, 0);
      } else {
        int start = at;
        byte b = text[start];
        while (b == ' ') {
          b = text[++start];
        }
        at = start;
        if (Identifiers.isStart(b)) {
          word(out);
        } else if (b != 0) {
          symbol(out, b);
        } else if (end(out)) {
          return;
        }
      }
    }
  }

  private void word(TokenWindow out) {
    int start = at;
    int name = identifiers.scan(start);
    int end = identifiers.end;
    if (Literals.isQuote(bytes[end]) && Literals.isPrefix(identifiers.name(name))) {
      identifiers.forget(name);
      string(out, end, identifiers.name(name).toLowerCase(Locale.ROOT));
    } else {
      lastType = identifiers.type(name);
      out.add(lastType, start, end, name);
      lastEnd = end;
      at = end;
    }
  }

  private void symbol(TokenWindow out, byte b) {
    byte next = bytes[at + 1];
    switch (b) {
      case '\t', '\f' -> at++;
      case '\n' -> lineEnd(out);
      case '#' -> comment();
      case '\\' -> continuation(next);
      case '"', '\'' -> string(out, at, "");
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(out);
      case '(' -> open(out, PythonParser.LPAR);
      case '[' -> open(out, PythonParser.LBRACK);
      case '{' -> open(out, PythonParser.LBRACE);
      case ')' -> close(out, PythonParser.RPAR, '(');
      case ']' -> close(out, PythonParser.RBRACK, '[');
      case '}' -> {
        inFormatText = brackets.inField();
        close(out, inFormatText ? PythonParser.FIELD_END : PythonParser.RBRACE, '{');
      }
      case ',' -> separator(out, PythonParser.COMMA);
      case ';' -> separator(out, PythonParser.SEMI);
      case '.' -> dot(out, next);
      case ':' -> colon(out, next);
      case '=', '!' -> equalsOrBang(out, b, next);
      case '-' -> {
        if (next == '>') {
          emit(out, PythonParser.ARROW, 2);
        } else {
          operator(out, PythonParser.MINUS, 1);
        }
      }
      case '+' -> operator(out, PythonParser.PLUS, 1);
      case '*' ->
          operator(
              out, next == b ? PythonParser.DOUBLE_STAR : PythonParser.STAR, next == b ? 2 : 1);
      case '/' ->
          operator(out, next == b ? PythonParser.OPERATOR : PythonParser.SLASH, next == b ? 2 : 1);
      case '<', '>' -> angle(out, b, next);
      case '|' -> operator(out, PythonParser.PIPE, 1);
      case '@' -> operator(out, PythonParser.AT, 1);
      case '%', '&', '^' -> operator(out, PythonParser.OPERATOR, 1);
      case '~' -> emit(out, PythonParser.TILDE, 1);
      case '`' -> emit(out, PythonParser.BACKQUOTE, 1);
      default -> throw unexpected();
    }
  }

  private void lineEnd(TokenWindow out) {
    if (!fragment && brackets.isEmpty()) {
      lineStart = true;
      if (lastType != PythonParser.NEWLINE) {
        newline(out);
      }
    }
    at++;
  }

  private void newline(TokenWindow out) {
    afterColon = lastType == PythonParser.COLON;
    ignoreComments.endStatement(at);
    lastType = PythonParser.NEWLINE;
    out.add(PythonParser.NEWLINE, at, at, 0);
  }

  /** Whether there is nothing left to close. */
  private boolean end(TokenWindow out) {
    brackets.requireClosed();
    if (lastType != PythonParser.NEWLINE && !fragment) {
      newline(out);
      return false;
    }
    indentation.moveTo(0, at);
    if (indentation.hasPending()) {
      return false;
    }
    out.add(PythonParser.EOF, at, at, 0);
    return true;
  }

  private void continuation(byte next) {
    if (next != '\n' && next != 0) {
      throw SourceError.syntax(source, at, "a backslash that does not end its line");
    }
    at += next == 0 ? 1 : 2;
  }

  private void comment() {
    boolean colon = lastType == PythonParser.NEWLINE ? afterColon : lastType == PythonParser.COLON;
    typeComments.note(at, lastEnd, colon);
    int end = Folding.endOfLine(bytes, at);
    ignoreComments.note(at, end, lastEnd, lastType == PythonParser.NEWLINE);
    at = end;
  }

  private void string(TokenWindow out, int quote, String prefix) {
    if (!prefix.isEmpty() && (prefix.contains("f") || prefix.contains("t"))) {
      FormatString format = new FormatString(source, at, quote, prefix.contains("r"));
      formats.push(format);
      inFormatText = true;
      emit(out, PythonParser.FORMAT_START, quote + format.quoteWidth() - at);
      return;
    }
    int end = Literals.endOfString(bytes, quote);
    if (end < 0) {
      throw SourceError.syntax(source, at, "this string is never closed");
    } else if (counter != null) {
      counter.string(bytes, at, end);
    }
    emit(out, PythonParser.STRING, end - at);
  }

  private void formatText(TokenWindow out) {
    at = formats.getFirst().skipText(at);
    inFormatText = false;
    if (counter != null) {
      counter.text(bytes, lastEnd, at);
    }
    if (bytes[at] == '{') {
      brackets.open(at, true);
      emit(out, PythonParser.FIELD_START, 1);
    } else {
      emit(out, PythonParser.FORMAT_END, formats.pop().quoteWidth());
    }
  }

  private void colon(TokenWindow out, byte next) {
    if (brackets.inField()) {
      formats.getFirst().openSpecification();
      inFormatText = true;
      close(out, PythonParser.FIELD_END, '{');
    } else {
      emit(out, next == '=' ? PythonParser.WALRUS : PythonParser.COLON, next == '=' ? 2 : 1);
    }
  }

  /** In a replacement field, "=" and a conversion such as "!r" say only how to print. */
  private void equalsOrBang(TokenWindow out, byte b, byte next) {
    if (next == '=') {
      emit(out, PythonParser.OPERATOR, 2);
    } else if (brackets.inField()) {
      at += b == '!' && Identifiers.isPart(next) && next > 0 ? 2 : 1;
    } else if (b == '!') {
      throw unexpected();
    } else {
      emit(out, PythonParser.ASSIGN, 1);
    }
  }

  private void dot(TokenWindow out, byte next) {
    if (Literals.isDigit(next)) {
      number(out);
    } else if (next == '.' && bytes[at + 2] == '.') {
      emit(out, PythonParser.ELLIPSIS, 3);
    } else {
      emit(out, PythonParser.DOT, 1);
    }
  }

  private void angle(TokenWindow out, byte b, byte next) {
    if (next != b) {
      emit(out, PythonParser.OPERATOR, next == '=' || (b == '<' && next == '>') ? 2 : 1);
    } else if (bytes[at + 2] == b && bytes[at + 3] == b) {
      throw SourceError.syntax(source, at, "a marker of a merge conflict");
    } else {
      operator(out, PythonParser.OPERATOR, 2);
    }
  }

  private void number(TokenWindow out) {
    int end = Literals.endOfNumber(bytes, at);
    if (counter != null) {
      counter.number(bytes, at, end);
    }
    emit(out, PythonParser.NUMBER, end - at);
  }

  private void operator(TokenWindow out, int type, int width) {
    boolean augmented = bytes[at + width] == '=';
    emit(out, augmented ? PythonParser.AUGMENTED : type, augmented ? width + 1 : width);
  }

  private void separator(TokenWindow out, int type) {
    emit(out, lastType == type ? PythonParser.DOUBLED : type, 1);
  }

  private void open(TokenWindow out, int type) {
    brackets.open(at, false);
    emit(out, type, 1);
  }

  private void close(TokenWindow out, int type, char opener) {
    brackets.close(at, opener);
    emit(out, type, 1);
  }

  private void emit(TokenWindow out, int type, int width) {
    out.add(type, at, at + width, 0);
    lastType = type;
    at += width;
    lastEnd = at;
  }

  private SourceError unexpected() {
    byte b = bytes[at];
    String found = b > ' ' && b < 127 ? "'" + (char) b + "'" : String.format("character U+%04X", b);
    return SourceError.syntax(source, at, "unexpected " + found);
  }
}
