package org.callablecensus.reports.text;

import java.util.regex.Pattern;

/**
 * Keeps the user's folders out of published text: {@code /home/me/code/app} becomes {@code app}.
 */
public final class LocalPaths {
  private static final String START = "(?:file://|~[\\w.-]*|\\.\\.|[A-Za-z]:)?[/\\\\]";

  /** In a sentence nothing marks a path's end, so a folder's name may have up to three words. */
  private static final String FOLDER =
      "[^\\s/\\\\]*[^\\s/\\\\:;,](?: [^\\s/\\\\:;,]+){0,2}[/\\\\]+";

  private static final Pattern IN_TEXT =
      Pattern.compile("(?<![^\\s'\"(=\\[<])" + START + "(?:" + FOLDER + "){1,60}(?=[^\\s/\\\\])");

  private static final Pattern IN_WORD =
      Pattern.compile("(?s)^([^/=]+=)?" + START + "(?:.*[/\\\\])?(?=[^/\\\\])");

  private LocalPaths() {}

  public static String hide(String text) {
    return IN_TEXT.matcher(text).replaceAll("");
  }

  /** Hides the folders in one word of a command, which can be a path or {@code --option=path}. */
  public static String hideInWord(String word) {
    return IN_WORD.matcher(word).replaceFirst("$1");
  }
}
