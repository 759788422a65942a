package org.callablecensus.reports.counts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
          "(?i)(?:(?<scheme>https?|git|ssh)://)?(?:[\\w.-]+@)?(?:www\\.)?(?<host>[a-z0-9.-]+)"
              + "(?<gap>(?::\\d+)?/|:)(?<project>[\\w.-]+/[\\w./-]+?)(?:\\.git)?/?");

  /** The public hosts, also under the names that they have for ssh on port 443. */
  private static final Map<String, String> SITES =
      Map.of(
          "github.com", "github.com",
          "ssh.github.com", "github.com",
          "gitlab.com", "gitlab.com",
          "altssh.gitlab.com", "gitlab.com",
          "codeberg.org", "codeberg.org",
          "bitbucket.org", "bitbucket.org",
          "altssh.bitbucket.org", "bitbucket.org");

  public static Optional<Permalinks> of(SnapshotCounts snapshot) {
    return of(snapshot.origin().url(), snapshot.origin().revision());
  }

  /** Empty unless the commit is known and the remote says where its pages are. */
  static Optional<Permalinks> of(@Nullable String url, @Nullable String commit) {
    Matcher remote = REMOTE.matcher(url == null ? "" : url);
    if (commit == null || !isCommit(commit) || !remote.matches()) {
      return Optional.empty();
    }
    String host = remote.group("host").toLowerCase(Locale.ROOT);
    String gap = remote.group("gap");
    String path = remote.group("project");
    String scheme = String.valueOf(remote.group("scheme")).toLowerCase(Locale.ROOT);
    // Without a scheme, a colon ends the host and there is no port.
    if (gap.equals(":") != (remote.group("scheme") == null)) {
      return Optional.empty();
    }
    String site = SITES.get(host);
    if (site != null) {
      return on(site, "https://" + site + "/" + path, path, commit);
    }
    // A server of one's own has its pages where git speaks HTTP. A name in an ssh remote can be an
    // alias, such as github.com-work, and its port is not that of the pages.
    return scheme.startsWith("http")
        ? on(host, scheme + "://" + host + gap + path, path, commit)
        : Optional.empty();
  }

  private static Optional<Permalinks> on(String host, String project, String path, String commit) {
    if (host.startsWith("gitlab.")) {
      return Optional.of(new Permalinks(project + "/-/blob/" + commit + "/", "#L"));
    } else if (path.indexOf('/') != path.lastIndexOf('/')) {
      return Optional.empty(); // Only GitLab has groups within groups.
    } else if (host.startsWith("github.")) {
      return Optional.of(new Permalinks(project + "/blob/" + commit + "/", "#L"));
    } else if (host.equals("codeberg.org")) {
      return Optional.of(new Permalinks(project + "/src/commit/" + commit + "/", "#L"));
    } else if (host.equals("bitbucket.org")) {
      return Optional.of(new Permalinks(project + "/src/" + commit + "/", "#lines-"));
    }
    return Optional.empty();
  }

  /** No host has an address for a line of a notebook's cell, so that leads to the notebook. */
  public String to(SourceLine place) {
    String encoded =
        URLEncoder.encode(place.path(), UTF_8)
            .replace("+", "%20")
            .replace("*", "%2A")
            .replace("%2F", "/");
    return prefix + encoded + (place.cell() == 0 ? anchor + place.line() : "");
  }

  /** A release can be numbered 20240101, which is no commit. */
  private static boolean isCommit(String revision) {
    return COMMIT.matcher(revision).matches()
        && (revision.length() >= 40 || !revision.chars().allMatch(Character::isDigit));
  }
}
