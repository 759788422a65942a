package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a spelling that the tables keep on one line into the lines that an author would write. */
final class PythonLayout {
  /** With the indent of a literal block, a line of this length fills a PEP's 79 columns. */
  private static final int WIDTH = 75;

  /** A call of a dotted name. One that was on several lines has padding, as in {@code f( a, )}. */
  private static final Pattern CALL = Pattern.compile("([\\w.]+\\() ?(.*?),? ?\\)");

  private static final Pattern STRING = Pattern.compile("([\"'])(?:\\\\.|.)*?\\1");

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

  /** A call on one line, or with each argument on its own if it is too long for that. */
  static List<String> call(String text) {
    Matcher call = CALL.matcher(text);
    List<String> arguments = call.matches() ? splitOutsideBrackets(call.group(2), ", ") : List.of();
    if (arguments.isEmpty()) {
      return List.of(text);
    }
    String line = call.group(1) + String.join(", ", arguments) + ")";
    if (line.length() <= WIDTH) {
      return List.of(line);
    }
    List<String> lines = new ArrayList<>(List.of(call.group(1)));
    arguments.forEach(argument -> lines.add("    " + argument + ","));
    lines.add(")");
    return lines;
  }

  private static void addMember(List<String> lines, String member) {
    member
        .replaceFirst("^@overload ", "@overload\n")
        .lines()
        .forEach(line -> lines.add("    " + line));
  }

  /** Splits at each separator that is in no bracket and in no string. */
  private static List<String> splitOutsideBrackets(String text, String separator) {
    String code = STRING.matcher(text).replaceAll(string -> "_".repeat(string.group().length()));
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < code.length(); i++) {
      if ("([{".indexOf(code.charAt(i)) >= 0) {
        depth++;
      } else if (")]}".indexOf(code.charAt(i)) >= 0) {
        depth--;
      } else if (depth == 0 && code.startsWith(separator, i)) {
        parts.add(text.substring(start, i));
        start = i + separator.length();
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
