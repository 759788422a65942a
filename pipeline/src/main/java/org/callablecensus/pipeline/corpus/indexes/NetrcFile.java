package org.callablecensus.pipeline.corpus.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.sources.Login;
import org.jspecify.annotations.Nullable;

/** Reads a .netrc as Python does. JGit's reader knows neither quotes nor backslashes. */
final class NetrcFile {
  private static final String DEFAULT = "";

  private static final Pattern WORD =
      Pattern.compile("(?s)\"(?<quoted>(?:[^\"\\\\]|\\\\.)*+)\"?|(?:[^\\s\\\\]|\\\\.)++");

  private NetrcFile() {}

  /** The login of the host's last entry, or else of the default one; null if there is neither. */
  static @Nullable Login loginFor(String host, String text) {
    Map<String, Map<String, String>> machines = new HashMap<>();
    Map<String, String> entry = new HashMap<>();
    Matcher words = WORD.matcher(text);
    while (words.find()) {
      String keyword = words.group();
      if (keyword.startsWith("#") || keyword.equals("macdef")) {
        int end = text.indexOf(keyword.startsWith("#") ? "\n" : "\n\n", words.start());
        words.region(end < 0 ? text.length() : end, text.length());
      } else if (keyword.equals("machine") || keyword.equals("default")) {
        entry = new HashMap<>();
        machines.put(
            keyword.equals("machine") ? next(words).toLowerCase(Locale.ROOT) : DEFAULT, entry);
      } else {
        entry.put(keyword.equals("user") ? "login" : keyword, next(words));
      }
    }
    entry =
        machines.getOrDefault(
            host.toLowerCase(Locale.ROOT), machines.getOrDefault(DEFAULT, Map.of()));
    String user = entry.getOrDefault("login", entry.getOrDefault("account", ""));
    return entry.isEmpty() ? null : new Login(user, entry.get("password"));
  }

  static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
  }

  private static String next(Matcher words) {
    String word = words.find() ? requireNonNullElse(words.group("quoted"), words.group()) : "";
    return word.replaceAll("(?s)\\\\(.)", "$1");
  }
}
