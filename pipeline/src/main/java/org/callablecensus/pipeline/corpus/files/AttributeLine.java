package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a .gitattributes file.
 *
 * @param pattern without its quotes, if it had any
 * @param states such as "text", "-diff" or "eol=lf"
 */
record AttributeLine(String pattern, List<String> states) {
  /** Git ignores a longer line. */
  private static final int MAX_LENGTH = 2047;

  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"\\\\]|\\\\[0-3][0-7]{2}|\\\\[abfnrtv\"\\\\])*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");
  private static final Pattern WORD = Pattern.compile("[^ \\t\\r]++");
  private static final Pattern STATE = Pattern.compile("[-!]?+[\\w.][-\\w.]*+(?s:=.*)?");

  /** The lines that git would heed. */
  static List<AttributeLine> parse(byte[] file) {
    // One character to a byte, since a quoted pattern spells UTF-8 in octal.
    String text = new String(file, ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "");
    List<AttributeLine> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      Matcher word = WORD.matcher(line);
      if (line.length() > MAX_LENGTH || !word.find() || word.group().startsWith("#")) {
        continue;
      }
      Matcher quoted = QUOTED.matcher(line).region(word.start(), line.length());
      boolean inQuotes = quoted.lookingAt();
      String pattern = inQuotes ? unescape(quoted.group(1)) : word.group();
      String rest = line.substring(inQuotes ? quoted.end() : word.end());
      List<String> states = WORD.matcher(rest).results().map(state -> state.group()).toList();
      if (!pattern.startsWith("!") && states.stream().allMatch(STATE.asMatchPredicate())) {
        lines.add(new AttributeLine(new String(pattern.getBytes(ISO_8859_1), UTF_8), states));
      }
    }
    return lines;
  }

  /** The attribute that a state is about. */
  static String nameIn(String state) {
    int equals = state.indexOf('=');
    return state.substring(
        state.startsWith("-") || state.startsWith("!") ? 1 : 0,
        equals < 0 ? state.length() : equals);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String code = escape.group(1);
              char meant =
                  code.length() == 3
                      ? (char) Integer.parseInt(code, 8)
                      : "\007\b\f\n\r\t\013\"\\".charAt("abfnrtv\"\\".indexOf(code));
              return Matcher.quoteReplacement(String.valueOf(meant));
            });
  }
}
