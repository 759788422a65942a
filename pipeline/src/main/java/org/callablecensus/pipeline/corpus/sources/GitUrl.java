package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Credentials;

/**
 * The URL of a git repository. It prints without its credentials.
 *
 * @param secret the URL as it was given, for the connection alone
 */
public record GitUrl(String secret) implements Serializable {
  private static final Pattern WITH_SCHEME = Pattern.compile("(?is)[a-z][a-z0-9+.-]+://.*");
  private static final Pattern SSH_WITH_USER = Pattern.compile("(?i)ssh://[\\w.-]+@[^@]*");
  private static final Pattern SCP_STYLE = Pattern.compile("(?s)[^@/\\s]+@[\\w.-]+:.*");
  private static final Pattern ALIAS = Pattern.compile("\\w[\\w.-]+:(?!:)(\\S*/\\S+|\\S+\\.git)");

  /** Whether the text is a URL, or git's short form {@code user@host:path}. */
  public static boolean matches(String text) {
    return WITH_SCHEME.matcher(text).matches() || SCP_STYLE.matcher(text).matches();
  }

  /** Whether it is {@code host:path} without a user, as with an ssh alias or git's insteadOf. */
  static boolean isAlias(String text) {
    return ALIAS.matcher(text).matches();
  }

  /** What git is given: the URL without its secrets, but with the user that ssh needs. */
  public String address() {
    String login = Credentials.userAndPassword(secret);
    return login == null || !secret.matches("(?is)(git\\+)?ssh(\\+git)?://.*")
        ? toString()
        : toString()
            .replaceFirst("://", Matcher.quoteReplacement("://" + login.split(":", 2)[0] + '@'));
  }

  public boolean hasQuery() {
    return secret.matches("(?is)https?://.*\\?[^@]*");
  }

  /** Whether it holds a password or a token. The user of an ssh URL, such as git@, is no secret. */
  boolean hasSecret() {
    return !secret.equals(toString()) && !SSH_WITH_USER.matcher(secret).matches();
  }

  /** Serializes without the secret, so that it never leaves this process. */
  private Object writeReplace() {
    return hasSecret() ? new GitUrl(toString()) : this;
  }

  /** The last part of its path, without .git. */
  public String name() {
    String path = toString().replaceFirst("(/?\\.git)?/*$", "");
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(':')) + 1);
  }

  @Override
  public String toString() {
    return Credentials.removeFromUrl(secret);
  }
}
