package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the Java charset for the name in a coding declaration. */
final class PythonEncodings {
  private static final Pattern ISO = Pattern.compile("iso-?8859-?(\\d+)(-.*)?");
  private static final Pattern CODE_PAGE = Pattern.compile("(?:cp|windows|ms)?-?(\\d{3,4})");

  /** Each charset, then Python's names for it that Java lacks or misreads, without separators. */
  private static final String ALIASES =
      """
      UTF-8 u8 utf cp65001 utf8ucs2 utf8ucs4
      ISO-8859-1 latin 8859 iso8859 charmap unicodeescape rawunicodeescape
      ISO-8859-7 elot928
      ISO-8859-13 latin7 l7
      windows-1252 mbcs ansi
      IBM775 cspc775baltic
      IBM855 csibm855
      IBM00858 csibm858
      x-MacRoman macintosh
      x-MacRomania macromanian
      x-MacCentralEurope maclatin2 maccenteuro
      x-windows-874 cp874 thai isoir166 tis6200 tis62025290 tis62025291
      windows-31j cp932 mskanji
      Shift_JIS shiftjis xmacjapanese
      x-SJIS_0213 shiftjis2004 shiftjisx0213 sjis2004 sjisx0213
      EUC-JP ujis
      ISO-2022-JP-2 iso2022jp1 iso2022jp3 iso2022jp2004 iso2022jpext
      x-windows-949 cp949 uhc korean ksc56011987 ksx1001 xmackorean
      x-Johab cp1361
      x-windows-950 cp950 big5tw xmactradchinese
      Big5-HKSCS hkscs
      GB2312 chinese csiso58gb231280 eucgb2312cn isoir58 xmacsimpchinese
      GB18030 gb180302000
      """;

  /** Python's codecs that Java has no charset for. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(cp|ibm)?(720|1051|1125|154|866u)|(cs)?pt(cp)?154|cyrillicasian|ruscii|koi8t|palmos"
              + "|(kz|rk|strk)1048.*|(hp)?roman8|r8|(csiso)?l(atin)?[68]|iso88591[04].*|isoceltic"
              + "|isoir(157|199)|(euc)?jis(2004|x0213)|hz(gb.*)?|u7|(unicode11)?utf7");

  /** Codecs of other packages that read UTF-8, and rewrite the source before Python compiles it. */
  private static final Pattern PREPROCESSING =
      Pattern.compile("future[a-z]+|mypy|interpy|mixt|pyxl\\d?");

  private PythonEncodings() {}

  static boolean onlyPreprocesses(String declared) {
    return PREPROCESSING.matcher(joined(declared)).matches();
  }

  /** Whether Python knows an encoding that {@link #find} does not. */
  static boolean isMissingInJava(String declared) {
    return MISSING.matcher(joined(declared)).matches();
  }

  private static String joined(String declared) {
    return declared.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }

  /** Null if there is none. */
  static @Nullable Charset find(String declared) {
    String name = declared.toLowerCase(Locale.ROOT).replace('_', '-');
    String joined = joined(declared);
    // As in CPython, these two may have a suffix such as Emacs's "-unix".
    if (name.equals("utf-8") || name.startsWith("utf-8-")) {
      return UTF_8;
    }
    if (name.startsWith("latin-1-") || name.startsWith("iso-latin-1")) {
      return ISO_8859_1;
    }
    List<String> candidates = new ArrayList<>();
    ALIASES
        .lines()
        .filter(line -> (line + ' ').contains(' ' + joined + ' '))
        .forEach(line -> candidates.add(line.substring(0, line.indexOf(' '))));
    candidates.add(name);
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
