package org.callablecensus.extractors;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.extractors.tree.Source;

/** Tells whether the comments or docstring before a file's code say that a program wrote it. */
final class GeneratedHeader {
  private static final int MAX_BYTES = 2_000;
  private static final Pattern CODE =
      Pattern.compile("^(?:import|from|def|class) \\S+[ (:\n]", Pattern.MULTILINE);
  private static final String AUTOMATICALLY = "(?:auto(?:matically)?[- ]?|machine[- ])";
  private static final Pattern CLAIM =
      Pattern.compile(
          String.join(
              "|",
              "@generated",
              "this (?:\\w+ )?(?:file|module|code|stub) (?:is|was|has been) "
                  + AUTOMATICALLY
                  + "?generated",
              "^[#\"' *!-]*(?:code |file )?"
                  + AUTOMATICALLY
                  + "?generated (?:by|from|with|file|code|automatically)\\b",
              "^[#\"' *!-]*" + AUTOMATICALLY + "generated[ .!]*$",
              "do not (?:edit|modify)"),
          Pattern.MULTILINE);

  private GeneratedHeader() {}

  static boolean isIn(Source source) {
    String head = source.text(0, Math.min(source.length(), MAX_BYTES));
    if (!head.contains("enerated") && !head.contains("ENERATED")) {
      return false;
    }
    Matcher code = CODE.matcher(head);
    String header = (code.find() ? head.substring(0, code.start()) : head).toLowerCase(Locale.ROOT);
    return header.contains("generated") && CLAIM.matcher(header).find();
  }
}
