package org.callablecensus.pipeline.corpus.sources;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.downloads.ExternalProgram;
import org.jspecify.annotations.Nullable;

/**
 * pip's settings, resolved as pip resolves them. Only pip knows which files it reads, and its
 * default index, so it is asked.
 */
final class PipSettings {
  private static final List<List<String>> COMMANDS =
      List.of(List.of("pip"), List.of("pip3"), List.of("python3", "-m", "pip"));

  /** The kinds of file, the weakest first. The last is the one that PIP_CONFIG_FILE names. */
  private static final List<String> FILE_KINDS = List.of("global", "user", "site", "env");

  /** The sections, the strongest first. A stronger section wins, whichever file it is in. */
  private static final List<String> SECTIONS = List.of(":env:", "download", "install", "global");

  /** A line of {@code pip config debug}, with the lines that continue its value. */
  private static final Pattern SETTING =
      Pattern.compile("(?m)^ {4}([\\w-]+\\.[\\w-]+): (.*(?:\\n {4}(?![\\w-]+\\.[\\w-]+: ).*)*)");

  private static final Pattern DEFAULT_IN_HELP =
      Pattern.compile("--index-url [^(]*\\(default:? ([^\\s)]+)\\)");

  private final Map<String, String> environment;

  /** By section and name, such as {@code global.index-url}. */
  private final Map<String, String> values = new HashMap<>();

  PipSettings(Map<String, String> environment) {
    this.environment = environment;
    readFiles(ask("config", "debug"));
    environment.forEach(
        (name, value) -> {
          if (name.startsWith("PIP_")) {
            values.put(
                ":env:." + name.substring(4).toLowerCase(Locale.ROOT).replace('_', '-'), value);
          }
        });
  }

  /** The index at a URL, or for null the ones that pip is set to use. */
  PackageIndex index(@Nullable String url) {
    List<String> urls = url != null ? List.of(url) : ownIndexes();
    String proxy = get("proxy").map(Login::withScheme).orElse(isOn("no-proxy-env") ? "" : null);
    return new PackageIndex(urls, certificates(), proxy, url != null);
  }

  private List<String> ownIndexes() {
    if (isOn("no-index")) {
      throw CensusException.usage(
          "a pypi: source needs --index-url, since pip is set to use no index.");
    }
    String main = get("index-url").or(() -> get("pypi-url")).orElseGet(this::defaultIndex);
    return Stream.of((main + " " + get("extra-index-url").orElse("")).split("\\s+"))
        .distinct()
        .toList();
  }

  private String defaultIndex() {
    Matcher help = DEFAULT_IN_HELP.matcher(ask("download", "--help"));
    if (!help.find()) {
      throw CensusException.usage(
          "a pypi: source needs --index-url, since there is no working pip to ask for its index.");
    }
    return help.group(1);
  }

  private @Nullable String certificates() {
    Stream<String> variables =
        Stream.of("REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE", "SSL_CERT_FILE")
            .map(name -> environment.getOrDefault(name, ""));
    String home = Matcher.quoteReplacement(environment.getOrDefault("HOME", "~"));
    return Stream.concat(get("cert").stream(), variables)
        .filter(file -> !file.isEmpty())
        .map(file -> absolute(file.replaceFirst("^~(?=/)", home)))
        .findFirst()
        .orElse(null);
  }

  /** An empty value cancels those of weaker files, and then counts as none. */
  private Optional<String> get(String name) {
    return SECTIONS.stream()
        .map(section -> values.getOrDefault(section + "." + name, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private boolean isOn(String name) {
    return get(name).orElse("").matches("(?i)y|yes|t|true|on|1");
  }

  /** Unlike {@code config list}, this says which file a value is from, in every version of pip. */
  private void readFiles(String debug) {
    List<String> blocks = List.of(debug.split("(?m)^(?=\\S)"));
    for (String kind : FILE_KINDS) {
      blocks.stream()
          .filter(block -> block.startsWith(kind + ":"))
          .flatMap(block -> SETTING.matcher(block).results())
          .forEach(setting -> values.put(setting.group(1), setting.group(2)));
    }
  }

  /** Runs pip and returns its output, which is empty if no pip works. */
  private String ask(String... words) {
    for (List<String> pip : COMMANDS) {
      ProcessBuilder command = new ProcessBuilder(new ArrayList<>(pip));
      command.command().addAll(List.of(words));
      Map<String, String> variables = command.environment();
      variables.clear();
      variables.putAll(environment);
      variables.putAll(
          Map.of("COLUMNS", "2000", "NO_COLOR", "1", "PIP_QUIET", "0", "PIP_VERBOSE", "0"));
      // The working directory may be a corpus, from which Python would import.
      command.directory(new File("/"));
      variables.computeIfPresent(
          "PIP_CONFIG_FILE", (name, file) -> file.isEmpty() ? file : absolute(file));
      try {
        ExternalProgram.Outcome outcome =
            ExternalProgram.run(command, Duration.ofSeconds(30), () -> 0);
        if (outcome.succeeded()) {
          return outcome.output();
        }
      } catch (IOException e) {
        // Try pip's next name.
      }
    }
    return "";
  }

  private static String absolute(String file) {
    return Path.of(file).toAbsolutePath().toString();
  }
}
