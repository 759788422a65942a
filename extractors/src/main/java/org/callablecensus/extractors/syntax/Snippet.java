package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.tree.SourceText;

/**
 * Turns the text given to {@code census spell} into a module that the Python parser accepts. The
 * text may be a type with arrows, a def without a body, or a class on one line. Other statements
 * may come first.
 */
public final class Snippet {
  /** The variable that a type is made the annotation of. */
  public static final String SUBJECT = "__subject__";

  /** Starts the name of the ParamSpec that stands in for an arrow's parameters. */
  public static final String ARROW = "__arrow_";

  /** Starts the name, in their def, of those parameters that have none. */
  public static final String UNNAMED = "__unnamed_";

  private final RewrittenSource out;

  private Snippet(SourceText source) {
    out = new RewrittenSource(source);
  }

  /** Throws {@link SourceError} at the first mistake. */
  public static Syntax.Parsed parse(String text) {
    Snippet snippet = new Snippet(Decoded.source(text));
    snippet.rewrite();
    return Syntax.file(snippet.out.result());
  }

  /** The name of the def that has the parameters for which a ParamSpec stands in. */
  public static String defOf(String standIn) {
    return standIn + "_def";
  }

  private void rewrite() {
    int blocks = 0;
    for (int at = 0; out.type(at) != PythonParser.EOF; ) {
      if (out.type(at) == PythonParser.INDENT || out.type(at) == PythonParser.DEDENT) {
        blocks += out.type(at++) == PythonParser.INDENT ? 1 : -1;
        continue;
      }
      int end = out.find(PythonParser.NEWLINE, at, out.tokens.size() - 1);
      if (out.type(at) == PythonParser.CLASS && blocks == 0) {
        classLine(at, end);
      } else if (isDefinition(at)) {
        definition(at, end, "\n");
      } else if (blocks == 0 && out.type(end + 1) == PythonParser.EOF) {
        type(at, end);
      }
      out.copyThrough(end);
      at = end + 1;
    }
  }

  private boolean isDefinition(int at) {
    int type = out.type(at);
    return type == PythonParser.DEF
        || (type == PythonParser.ASYNC && out.type(at + 1) == PythonParser.DEF)
        || type == PythonParser.AT;
  }

  /** A pasted "Handler = ..." or "on_done: ..." stands for its type. */
  private void type(int from, int to) {
    int start = from;
    int end = to;
    if (out.type(from) == PythonParser.NAME && out.type(from + 1) == PythonParser.COLON) {
      end = out.find(PythonParser.ASSIGN, from, to);
      boolean alias = end < to && out.tokens.get(end - 1).name().equals("TypeAlias");
      start = alias ? end + 1 : from + 2;
      end = alias ? to : end;
    } else if (out.find(PythonParser.ASSIGN, from, to) < to) {
      start = out.find(PythonParser.ASSIGN, from, to) + 1;
    }
    out.skipTo(start);
    out.add("\n" + SUBJECT + ": ");
    new ArrowRewriter(out).rewrite(start, end);
    out.skipTo(to);
  }

  /** Gives each member of a class that is written on one line a line of its own. */
  private void classLine(int from, int to) {
    for (int at = out.find(PythonParser.COLON, from, to); at + 1 < to; ) {
      out.copyThrough(out.type(at) == PythonParser.COLON ? at : at - 1);
      out.skipTo(at + 1);
      out.add("\n ");
      int end = out.find(PythonParser.SEMI, at + 1, to);
      definition(at + 1, end, "\n ");
      at = end;
    }
  }

  private void definition(int from, int to, String newLine) {
    int def = out.find(PythonParser.DEF, from, to);
    if (def == to) {
      return;
    }
    int start = def > from && out.type(def - 1) == PythonParser.ASYNC ? def - 1 : def;
    if (start > from) {
      out.copyThrough(start - 1);
      out.skipTo(start);
      out.add(newLine);
    }
    int colon = out.find(PythonParser.COLON, def, to);
    out.copyThrough(to - 1);
    if (colon == to) {
      out.add(": ...");
    } else if (colon == to - 1 && out.type(to + 1) != PythonParser.INDENT) {
      out.add(" ...");
    }
  }
}
