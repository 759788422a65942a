package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the Java charset for the name in a coding declaration. */
final class Codecs {
  private static final Pattern ISO = Pattern.compile("iso-?8859-?(\\d+)(-.*)?");
  private static final Pattern CODE_PAGE = Pattern.compile("(?:cp|windows|ms)?-?(\\d{3,4})");

  /** Names, without separators, that Java does not know or takes for another charset. */
  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("u8", "UTF-8"),
          Map.entry("utf", "UTF-8"),
          Map.entry("cp65001", "UTF-8"),
          Map.entry("latin", "ISO-8859-1"),
          Map.entry("8859", "ISO-8859-1"),
          Map.entry("iso8859", "ISO-8859-1"),
          Map.entry("charmap", "ISO-8859-1"),
          Map.entry("unicodeescape", "ISO-8859-1"),
          Map.entry("rawunicodeescape", "ISO-8859-1"),
          Map.entry("latin7", "ISO-8859-13"),
          Map.entry("mbcs", "windows-1252"),
          Map.entry("ansi", "windows-1252"),
          Map.entry("macintosh", "x-MacRoman"),
          Map.entry("maclatin2", "x-MacCentralEurope"),
          Map.entry("cp874", "x-windows-874"),
          Map.entry("cp932", "windows-31j"),
          Map.entry("mskanji", "windows-31j"),
          Map.entry("shiftjis", "Shift_JIS"),
          Map.entry("shiftjis2004", "x-SJIS_0213"),
          Map.entry("shiftjisx0213", "x-SJIS_0213"),
          Map.entry("ujis", "EUC-JP"),
          Map.entry("cp949", "x-windows-949"),
          Map.entry("uhc", "x-windows-949"),
          Map.entry("cp950", "x-windows-950"));

  private Codecs() {}

  /** Null if there is none. */
  static @Nullable Charset find(String declared) {
    String name = declared.toLowerCase(Locale.ROOT).replace('_', '-');
    String joined = name.replace("-", "");
    // As in CPython, these two may have a suffix such as Emacs's "-unix".
    if (name.startsWith("utf-8-")) {
      return UTF_8;
    }
    if (name.startsWith("latin-1-") || name.startsWith("iso-latin-1")) {
      return ISO_8859_1;
    }
    List<String> candidates = new ArrayList<>();
    candidates.add(ALIASES.getOrDefault(joined, name));
    candidates.add(joined);
    Matcher iso = ISO.matcher(name);
    if (iso.matches()) {
      candidates.add("ISO-8859-" + iso.group(1));
    }
    Matcher page = CODE_PAGE.matcher(name);
    if (page.matches()) {
      candidates.add("cp" + page.group(1));
    }
    for (String candidate : candidates) {
      if (!candidate.isEmpty()
          && Character.isLetterOrDigit(candidate.charAt(0))
          && Charset.isSupported(candidate)) {
        return Charset.forName(candidate);
      }
    }
    return null;
  }
}
