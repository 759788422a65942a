package org.callablecensus.pipeline.corpus.sources;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.downloads.ExternalProgram;
import org.jspecify.annotations.Nullable;

/** Asks pip for its index, since only pip knows all the places that may set it, and its default. */
final class PipSettings {
  private static final List<List<String>> COMMANDS =
      List.of(List.of("pip"), List.of("pip3"), List.of("python3", "-m", "pip"));

  private static final Pattern DEFAULT_IN_HELP =
      Pattern.compile("--index-url [^(]*\\(default:? ([^\\s)]+)\\)");

  private PipSettings() {}

  static PackageIndex index(Map<String, String> environment) {
    String url = environment.getOrDefault("PIP_INDEX_URL", "");
    if (!url.isBlank()) {
      return new PackageIndex(url.strip(), certificatesIn(environment));
    }
    for (List<String> pip : COMMANDS) {
      try {
        String settings = run(pip, environment, "config", "list");
        String set = setting(settings, "index-url");
        Matcher help =
            DEFAULT_IN_HELP.matcher(set == null ? run(pip, environment, "download", "--help") : "");
        if (set != null || help.find()) {
          String certificates = setting(settings, "cert");
          return new PackageIndex(
              set != null ? set : help.group(1),
              certificates != null ? certificates : certificatesIn(environment));
        }
      } catch (IOException e) {
        // It may go by another name.
      }
    }
    throw CensusException.usage(
        "a pypi: source needs --index-url, since there is no working pip to ask for its index.");
  }

  static @Nullable String certificatesIn(Map<String, String> environment) {
    return Stream.of("PIP_CERT", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(file -> !file.isEmpty())
        .findFirst()
        .orElse(null);
  }

  /**
   * From lines such as {@code global.index-url='...'}, where a command's section beats that one.
   */
  private static @Nullable String setting(String settings, String key) {
    for (String section : List.of(":env:", "download", "install", "global")) {
      Matcher line =
          Pattern.compile("(?m)^" + section + "\\." + key + "=(['\"])(.+)\\1$").matcher(settings);
      if (line.find()) {
        return line.group(2);
      }
    }
    return null;
  }

  private static String run(List<String> pip, Map<String, String> environment, String... words)
      throws IOException {
    ProcessBuilder command = new ProcessBuilder(new ArrayList<>(pip));
    command.command().addAll(List.of(words));
    command.environment().clear();
    command.environment().putAll(environment);
    command.environment().put("COLUMNS", "2000");
    command.environment().put("NO_COLOR", "1");
    command.environment().remove("PIP_QUIET");
    // The working directory may be a corpus, from which Python would import.
    command.directory(new File("/"));
    ExternalProgram.Outcome outcome = ExternalProgram.run(command, Duration.ofSeconds(30), () -> 0);
    if (!outcome.succeeded()) {
      throw new IOException("pip failed");
    }
    return outcome.output();
  }
}
