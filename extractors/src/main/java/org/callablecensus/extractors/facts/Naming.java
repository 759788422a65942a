package org.callablecensus.extractors.facts;

import java.util.Locale;
import java.util.Set;

/** What the spelling of a name tells. */
public final class Naming {
  private static final Set<String> CLASS_WORDS =
      Set.of("cls", "klass", "class", "type", "mcs", "mcls", "metacls");

  private Naming() {}

  public static boolean isConstant(String name) {
    return switch (name) {
      case "None", "True", "False", "Ellipsis" -> true;
      default -> false;
    };
  }

  /** Like Widget or _HTTPError, and unlike F or TIMEOUT. */
  public static boolean isCapWords(String name) {
    String bare = withoutUnderscores(name);
    return !bare.isEmpty()
        && Character.isUpperCase(bare.codePointAt(0))
        && bare.indexOf('_') < 0
        && !bare.equals(bare.toUpperCase(Locale.ROOT));
  }

  /** Like Widget, form_class, class_ or resultClass. */
  public static boolean suggestsClass(String name) {
    String bare = withoutUnderscores(name);
    int start = bare.lastIndexOf('_') + 1;
    for (int i = start + 1; i < bare.length(); i++) {
      if (Character.isUpperCase(bare.charAt(i)) && Character.isLowerCase(bare.charAt(i - 1))) {
        start = i;
      }
    }
    return isCapWords(name) || CLASS_WORDS.contains(bare.substring(start).toLowerCase(Locale.ROOT));
  }

  /** The convention for positional-only parameters from before "/". */
  public static boolean isPrivate(String name) {
    return name.startsWith("__") && !name.endsWith("__");
  }

  private static String withoutUnderscores(String name) {
    int start = 0;
    int end = name.length();
    while (start < end && name.charAt(start) == '_') {
      start++;
    }
    while (start < end && name.charAt(end - 1) == '_') {
      end--;
    }
    return name.substring(start, end);
  }
}
