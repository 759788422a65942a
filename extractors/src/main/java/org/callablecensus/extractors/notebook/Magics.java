package org.callablecensus.extractors.notebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.syntax.LineScanner;

/** Blanks what IPython adds to Python in a cell. The rest keeps its line and column. */
final class Magics {
  /** Cell magics whose body is Python. */
  private static final Pattern PYTHON_CELL =
      Pattern.compile(
          "%%(?:(?:time|timeit|capture|prun|debug|memit|mprun|lprun|snakeviz|pyinstrument|px"
              + "|ipytest|pytest|manim|opts|output|cache|local|pyspark|(?:script +)?(?:python|pypy)"
              + "[\\d.]*)(?:\\s.*)?|(?:writefile|file)\\s.*\\.py[\"']?)",
          Pattern.DOTALL);

  private static final Pattern PYTHON_LINE =
      Pattern.compile("[^%!]*+%(?:time|timeit|l?prun|memit)\\s");
  private static final int MAX_ESCAPE_LINES = 200;

  /** Databricks sets the language of a cell with a single percent sign. */
  private static final Pattern DATABRICKS_CELL =
      Pattern.compile("%(?:md|md-sandbox|sql|sh|scala|r|fs|run)(?:\\s.*)?", Pattern.DOTALL);

  /** A magic needs no sign where the line could not be Python, as in "pip install attrs". */
  private static final Pattern AUTOMAGIC =
      Pattern.compile(
          "(?:pip3?|conda|mamba|uv|cd|ls|ll|cat|cp|mv|rm|rmdir|mkdir|man|more|less|env|set_env|run"
              + "|load|load_ext|reload_ext|autoreload|matplotlib|pylab|config|time|timeit|prun"
              + "|who|whos|history|store|pinfo|pdoc|psource|pycat|precision|xmode|pdb) ++"
              + "(?!(?:if|in|is|and|or|not|for)\\b)(?:[\\w\"'~$]|[-./][^ =])");

  private static final Pattern ASSIGNED_ESCAPE =
      Pattern.compile("([^=#\"']++=)\\s*+(?:!|%[A-Za-z_])");

  private static final Pattern PROMPT = Pattern.compile("\\s*+(?:>>>|In \\[\\d++]:)(?: |$)");
  private static final Pattern CONTINUATION = Pattern.compile("\\s*+\\.{3,}+:?(?: |$)");

  private Magics() {}

  /** As many lines as it is given, which have no line ends. */
  static List<String> blank(List<String> cell, boolean databricks) {
    String first = firstStatement(cell).strip();
    if ((first.startsWith("%%") && !PYTHON_CELL.matcher(first).matches())
        || (databricks && DATABRICKS_CELL.matcher(first).matches())) {
      return Collections.nCopies(cell.size(), "");
    }
    boolean prompts = PROMPT.matcher(first).lookingAt();
    return blankEscapes(prompts ? cell.stream().map(Magics::withoutPrompt).toList() : cell);
  }

  /** The first line that is neither blank nor a comment; empty if there is none. */
  static String firstStatement(List<String> cell) {
    return cell.stream()
        .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
        .findFirst()
        .orElse("");
  }

  private static String withoutPrompt(String line) {
    Matcher prompt = PROMPT.matcher(line);
    return prompt.lookingAt() || prompt.usePattern(CONTINUATION).lookingAt()
        ? " ".repeat(prompt.end()) + line.substring(prompt.end())
        : line;
  }

  private static List<String> blankEscapes(List<String> cell) {
    List<String> lines = new ArrayList<>(cell.size());
    LineScanner scanner = new LineScanner();
    boolean blockOpened = false;
    while (lines.size() < cell.size()) {
      int at = lines.size();
      String line = cell.get(at);
      String python = scanner.isBetweenStatements() ? withoutEscape(line, blockOpened) : line;
      String code = python.substring(0, scanner.scan(python)).strip();
      blockOpened = code.isEmpty() ? blockOpened : code.endsWith(":");
      lines.add(python);
      if (!python.equals(line)) {
        lines.addAll(Collections.nCopies(lastLineOfEscape(cell, at) - at, ""));
      }
    }
    return lines;
  }

  /** An escape goes on after a backslash, and a magic over Python while its brackets are open. */
  private static int lastLineOfEscape(List<String> cell, int first) {
    if (PYTHON_LINE.matcher(cell.get(first)).lookingAt()) {
      LineScanner scanner = new LineScanner();
      for (int at = first; at < Math.min(cell.size(), first + MAX_ESCAPE_LINES); at++) {
        scanner.scan(cell.get(at));
        if (scanner.isBetweenStatements()) {
          return at;
        }
      }
    }
    int last = first;
    while (last + 1 < cell.size() && cell.get(last).endsWith("\\")) {
      last++;
    }
    return last;
  }

  /** An escape that comes first in a block may be all of it, so a statement takes its place. */
  private static String withoutEscape(String line, boolean blockOpened) {
    String statement = line.stripLeading();
    if (statement.isEmpty()) {
      return line;
    }
    Matcher assignment = ASSIGNED_ESCAPE.matcher(line);
    if ("%!?,;/".indexOf(statement.charAt(0)) >= 0
        || AUTOMAGIC.matcher(statement).lookingAt()
        || asksForHelp(statement)) {
      return blockOpened ? line.substring(0, line.length() - statement.length()) + "pass" : "";
    }
    return assignment.lookingAt() ? assignment.group(1) + " ..." : line;
  }

  private static boolean asksForHelp(String statement) {
    if (statement.indexOf('?') < 0) {
      return false;
    }
    LineScanner scanner = new LineScanner();
    String code = statement.substring(0, scanner.scan(statement));
    return scanner.isBetweenStatements() && code.stripTrailing().endsWith("?");
  }
}
