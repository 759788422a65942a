package org.callablecensus.reports.counts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Links to lines of one commit.
 *
 * @param prefix what stands before the path
 * @param anchor what stands between the path and the line number
 */
public record Permalinks(String prefix, String anchor) {
  private static final Pattern COMMIT = Pattern.compile("[0-9a-f]{7,64}");

  /** Only characters that need no escape in any format can pass. */
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:https?://|git://|(?:ssh://)?git@|ssh://)(?:www\\.)?([a-z0-9.-]+)[:/]"
              + "([\\w.-]+/[\\w./-]+?)(?:\\.git)?/?");

  /** Empty unless the commit is known and the host is one whose addresses we know. */
  public static Optional<Permalinks> of(Snapshot snapshot) {
    String commit = snapshot.revision();
    Matcher remote = REMOTE.matcher(snapshot.url() == null ? "" : snapshot.url());
    if (commit == null || !isCommit(commit) || !remote.matches()) {
      return Optional.empty();
    }
    String host = remote.group(1);
    String project = "https://" + host + "/" + remote.group(2);
    if (host.startsWith("github.")) {
      return Optional.of(new Permalinks(project + "/blob/" + commit + "/", "#L"));
    } else if (host.startsWith("gitlab.")) {
      return Optional.of(new Permalinks(project + "/-/blob/" + commit + "/", "#L"));
    } else if (host.equals("codeberg.org")) {
      return Optional.of(new Permalinks(project + "/src/commit/" + commit + "/", "#L"));
    } else if (host.equals("bitbucket.org")) {
      return Optional.of(new Permalinks(project + "/src/" + commit + "/", "#lines-"));
    }
    return Optional.empty();
  }

  public String to(String path, int line) {
    String encoded =
        URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("*", "%2A").replace("%2F", "/");
    return prefix + encoded + anchor + line;
  }

  /** A release can be numbered 20240101, which is no commit. */
  private static boolean isCommit(String revision) {
    return COMMIT.matcher(revision).matches()
        && (revision.length() >= 40 || !revision.chars().allMatch(Character::isDigit));
  }
}
