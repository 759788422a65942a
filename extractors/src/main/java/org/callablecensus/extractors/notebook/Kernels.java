package org.callablecensus.extractors.notebook;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from metadata whether a notebook, or one of its cells, is in another language. */
final class Kernels {
  private static final Pattern PYTHON =
      Pattern.compile("(?:i|c|micro|circuit)?python.*|py|pypy.*|pyspark.*|pyodide");

  /** A kernel's name is the user's choice, so it decides only where it is a well-known one. */
  private static final Pattern OTHER_KERNEL =
      Pattern.compile(
          "ir|ir\\d+|r|julia([-_ ]?[\\d.]+)?|bash|scala|java|javascript|tslab|deno|swift|rust"
              + "|octave|matlab|ruby|kotlin|gophernotes|haskell|sql|xcpp\\d*|\\.net-.*");

  /** What an editor writes where it has not worked the language out. */
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("plain[-_ ]?(?:text)?|te?xt|text/plain|unknown");

  private static final String DATABRICKS = "application/vnd.databricks.v1+notebook";

  private Kernels() {}

  /** The notebook's language; null if that is Python or nothing says what it is. */
  static @Nullable String otherLanguage(Map<String, String> metadata) {
    String language =
        first(
            metadata,
            "kernelspec/language",
            "language_info/name",
            DATABRICKS + "/language",
            "language");
    if (language != null) {
      return matches(PYTHON, language) ? null : language;
    }
    String kernel = first(metadata, "kernelspec/name");
    return kernel != null && matches(OTHER_KERNEL, kernel) ? kernel : null;
  }

  /** Some editors let a cell have a language of its own. */
  static boolean isOtherLanguage(NotebookJson.Cell cell) {
    String language = first(cell.metadata(), "vscode/languageId", "microsoft/language", "language");
    return language != null && !matches(PYTHON, language);
  }

  /** Whether a notebook or cell is marked as plain text, and so may or may not be Python. */
  static boolean isPlainText(Map<String, String> metadata) {
    return metadata.entrySet().stream()
        .anyMatch(
            entry -> entry.getKey().contains("language") && matches(PLAIN_TEXT, entry.getValue()));
  }

  static boolean isDatabricks(Map<String, String> metadata) {
    return metadata.containsKey(DATABRICKS);
  }

  private static @Nullable String first(Map<String, String> metadata, String... keys) {
    return Stream.of(keys)
        .map(key -> metadata.getOrDefault(key, "").strip())
        .filter(value -> !value.isEmpty() && !matches(PLAIN_TEXT, value))
        .findFirst()
        .orElse(null);
  }

  private static boolean matches(Pattern pattern, String name) {
    return pattern.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }
}
