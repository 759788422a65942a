package org.callablecensus.pipeline;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps passwords and tokens out of everything that is shown or stored. */
public final class Credentials {
  private static final Pattern URL_IN_TEXT = Pattern.compile("(?i)\\b[a-z][a-z0-9+]*://[^\\s'\"]+");

  /** A password reaches to the last @, since people do not escape the @ and / in theirs. */
  private static final Pattern USER_AND_PASSWORD =
      Pattern.compile("(?s)(?<=://)(?:[^/:@\\[]*:(?!\\d+/).*|[^/]*)@");

  private static final Pattern QUERY = Pattern.compile("(?is)(https?://[^?]*)\\?.*");

  private static final Pattern SECRET_OPTION =
      Pattern.compile("(?is)^(--[a-z0-9]*(?:password|secret|token|credential|key)[a-z]*=).*");

  private Credentials() {}

  /** The URL without its user, password and query. */
  public static String removeFromUrl(String url) {
    return QUERY.matcher(USER_AND_PASSWORD.matcher(url).replaceFirst("")).replaceFirst("$1");
  }

  /** What stands before the @ of a URL's host, as it is written; null if nothing does. */
  public static @Nullable String userAndPassword(String url) {
    Matcher found = USER_AND_PASSWORD.matcher(url);
    return found.find() ? url.substring(found.start(), found.end() - 1) : null;
  }

  /** The text without the credentials of any URL in it. */
  public static String removeFromText(String text) {
    return URL_IN_TEXT
        .matcher(text)
        .replaceAll(url -> Matcher.quoteReplacement(removeFromUrl(url.group())));
  }

  /** As {@link #removeFromUrl}, and without the value of an option that is named like a secret. */
  public static String removeFromArgument(String argument) {
    return SECRET_OPTION.matcher(removeFromUrl(argument)).replaceFirst("$1...");
  }
}
