package org.callablecensus.pipeline.corpus.git;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.callablecensus.pipeline.Credentials;

/** Picks the cause of a failure out of git's output. */
final class GitFailureMessage {
  private static final int MAX_LENGTH = 300;

  private static final Pattern NOISE =
      Pattern.compile(
          "(remote: )?(\\w+ \\w+: +\\d.*|Total \\d.*|)|(?i:hint|warning):.*|From .*| [-*+=t] .*"
              + "|Please make sure you have .*|and the repository exists.*"
              + "|fatal: Could not read from remote repository.*");

  private GitFailureMessage() {}

  static String reason(String output, String address) {
    if (output.contains("mismatched algorithms") || output.contains("object format")) {
      return GitRepositories.SHA_256;
    } else if (output.contains("Authentication failed")) {
      return "not authorized";
    } else if (output.contains("terminal prompts disabled")
        || output.contains("unable to get password")) {
      return "it asks for a password, and neither the URL, ~/.netrc nor a credential helper has"
          + " one for the host that asks";
    }
    String reason =
        Credentials.removeFromText(output)
            .lines()
            .map(String::stripTrailing)
            .filter(NOISE.asMatchPredicate().negate())
            .map(line -> line.replaceFirst("^(fatal|error): ", "").replaceFirst("\\.$", ""))
            .map(line -> line.replace("unable to access '" + address + "/': ", ""))
            .distinct()
            .limit(3)
            .collect(Collectors.joining("; "))
            .replaceAll("\\p{Cc}", " ");
    if (reason.isEmpty()) {
      return "git could not read from it";
    }
    return reason.length() > MAX_LENGTH ? reason.substring(0, MAX_LENGTH) + "…" : reason;
  }
}
