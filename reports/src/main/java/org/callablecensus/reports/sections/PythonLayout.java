package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;

/** Breaks a spelling that the tables keep on one line into the lines that an author would write. */
final class PythonLayout {
  private PythonLayout() {}

  /**
   * A class gets an indented body, and a class that follows an annotation moves in front of it, as
   * the {@code TypedDict} in {@code Callable[[Unpack[K]], R]; class K(TypedDict): key: int} does.
   */
  static List<String> lines(String spelling) {
    List<String> statements = splitOutsideBrackets(spelling, "; ");
    List<String> lines = new ArrayList<>();
    boolean hasAnnotation = !spelling.startsWith("class ");
    for (String statement : statements.subList(hasAnnotation ? 1 : 0, statements.size())) {
      List<String> parts = splitOutsideBrackets(statement, ": ");
      if (statement.startsWith("class ") && parts.size() > 1) {
        lines.add(parts.get(0) + ":");
        addMember(lines, statement.substring(parts.get(0).length() + ": ".length()));
      } else {
        addMember(lines, statement);
      }
    }
    if (hasAnnotation) {
      lines.add(statements.get(0));
    }
    return lines;
  }

  /** Takes out the padding that a call has after its lines were joined: {@code f( a, b, )}. */
  static String call(String text) {
    return text.replaceFirst("^([\\w.]+\\() (.*?),? \\)$", "$1$2)");
  }

  private static void addMember(List<String> lines, String member) {
    member
        .replaceFirst("^@overload ", "@overload\n")
        .lines()
        .forEach(line -> lines.add("    " + line));
  }

  /** Brackets inside a string are taken as brackets, which at worst leaves a line unbroken. */
  private static List<String> splitOutsideBrackets(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if ("([{".indexOf(text.charAt(i)) >= 0) {
        depth++;
      } else if (")]}".indexOf(text.charAt(i)) >= 0) {
        depth--;
      } else if (depth == 0 && text.startsWith(separator, i)) {
        parts.add(text.substring(start, i));
        start = i + separator.length();
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
