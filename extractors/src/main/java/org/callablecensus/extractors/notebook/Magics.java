package org.callablecensus.extractors.notebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.extractors.syntax.LineScanner;
import org.callablecensus.extractors.syntax.Syntax;

/**
 * Blanks out the magics and shell commands that IPython allows in a cell. The Python that remains
 * keeps its lines and columns.
 */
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
          "(?:pip3?|conda|(?:micro)?mamba|uv|cd|l[sfklx]|ldir|cat|cp|mv|rm|rmdir|mkdir|man|more|less"
              + "|echo|copy|ren|(?:set_)?env|run|load|loadpy|(?:re|un)?load_ext|autoreload|aimport"
              + "|matplotlib|pylab|gui|config|colors|time|timeit|prun|debug|tb|whos?|who_ls|hist"
              + "|history|store|save|edit|macro|(?:un)?alias|bookmark|pushd|reset|xdel|sc|sx|system"
              + "|pinfo2?|pdef|pdoc|pfile|psearch|psource|pycat|precision|xmode|pdb|automagic"
              + "|autocall|autoawait|logstart|tensorboard|sql) ++");

  private static final Pattern ASSIGNED_ESCAPE = Pattern.compile("=\\s*+(?:!|%[A-Za-z_])");
  private static final int MAX_TARGET_LENGTH = 1_000;

  private static final Pattern PROMPT = Pattern.compile("\\s*+(?:>>>|In \\[\\d++]:)(?: |$)");
  private static final Pattern CONTINUATION = Pattern.compile("\\s*+\\.{3,}+:?(?: |$)");
  private static final Pattern INDENTED = Pattern.compile("\\s*+(?<=[ \\t])");

  private Magics() {}

  /** Returns one line for each line of the cell. The lines have no line ends. */
  static List<String> blank(List<String> cell, boolean databricks) {
    List<String> statements = statements(cell).map(line -> withoutPrompt(line).strip()).toList();
    // The body of a cell magic is a cell, which may start with another.
    boolean otherLanguage =
        statements.stream()
            .takeWhile(line -> line.startsWith("%%"))
            .anyMatch(line -> !PYTHON_CELL.matcher(line).matches());
    if (otherLanguage
        || (databricks
            && !statements.isEmpty()
            && DATABRICKS_CELL.matcher(statements.get(0)).matches())) {
      return Collections.nCopies(cell.size(), "");
    }
    return blankEscapes(cell);
  }

  static boolean isIndented(List<String> cell) {
    return statements(cell).limit(1).anyMatch(line -> INDENTED.matcher(line).lookingAt());
  }

  /** The lines that are neither blank nor a comment. */
  private static Stream<String> statements(List<String> cell) {
    return cell.stream().filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"));
  }

  /** A form feed starts the count of indentation again, so what follows keeps its column. */
  private static String withoutPrompt(String line) {
    Matcher prompt = PROMPT.matcher(line);
    return prompt.lookingAt() || prompt.usePattern(CONTINUATION).lookingAt()
        ? " ".repeat(prompt.end() - 1) + '\f' + line.substring(prompt.end())
        : line;
  }

  private static List<String> blankEscapes(List<String> cell) {
    List<String> lines = new ArrayList<>(cell.size());
    LineScanner scanner = new LineScanner();
    boolean blockOpened = false;
    boolean prompts = false;
    while (lines.size() < cell.size()) {
      int at = lines.size();
      String line = cell.get(at);
      // IPython also takes a paste whose first prompt was missed.
      prompts |=
          scanner.isBetweenStatements()
              && (PROMPT.matcher(line).lookingAt() || (at == 1 && line.startsWith("... ")));
      line = prompts ? withoutPrompt(line) : line;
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
    if ("%!?,;/".indexOf(statement.charAt(0)) >= 0
        || isAutomagic(statement)
        || asksForHelp(statement)) {
      return blockOpened ? line.substring(0, line.length() - statement.length()) + "pass" : "";
    }
    Matcher assignment = ASSIGNED_ESCAPE.matcher(line);
    while (assignment.find() && assignment.start() < MAX_TARGET_LENGTH) {
      String target = line.substring(0, assignment.start());
      if (Syntax.accepts(target.strip() + " = 0")
          && new LineScanner().scan(target) == target.length()) {
        return target + "= ...";
      }
    }
    return line;
  }

  /** A line that leaves a bracket open may be the start of a statement of Python. */
  private static boolean isAutomagic(String statement) {
    Matcher magic = AUTOMAGIC.matcher(statement);
    if (!magic.lookingAt()) {
      return false;
    }
    LineScanner scanner = new LineScanner();
    scanner.scan(statement);
    return scanner.isBetweenStatements()
        ? !Syntax.accepts(statement)
        : statement.substring(magic.end()).matches("(?!(?:if|in|is|and|or|not)\\b)[\\w\"'~$].*");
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
