package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.SourceText;

/** Why a text cannot be analysed. It has no stack trace: strings that are no types are common. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final FileStatus status;
  private final transient Place place;
  private final String reason;

  SourceError(FileStatus status, Place place, String reason) {
    super("line " + place.line() + ", column " + place.col() + ": " + reason, null, false, false);
    this.status = status;
    this.place = place;
    this.reason = reason;
  }

  static SourceError syntax(SourceText source, int offset, String reason) {
    return syntax(source.place(offset), reason);
  }

  public static SourceError syntax(Place place, String reason) {
    return new SourceError(FileStatus.SYNTAX_ERROR, place, reason);
  }

  /** A token that cannot stand where it does. */
  static SourceError unexpected(SourceText source, int type, int start, int end) {
    String found =
        switch (type) {
          case PythonParser.EOF -> "end of input";
          case PythonParser.NEWLINE -> "end of line";
          case PythonParser.INDENT -> "indentation";
          case PythonParser.DEDENT -> "end of block";
          case PythonParser.STRING, PythonParser.FORMAT_START -> "string";
          default -> "'" + Folding.shorten(source.text(start, end), 40) + "'";
        };
    return syntax(source, start, "unexpected " + found);
  }

  static SourceError tooDeep(SourceText source, int offset, int limit, String what) {
    return new SourceError(
        FileStatus.TOO_DEEP, source.place(offset), "more than " + limit + " " + what);
  }

  public FileStatus status() {
    return status;
  }

  public Place place() {
    return place;
  }

  /** The message without its place. */
  public String reason() {
    return reason;
  }
}
