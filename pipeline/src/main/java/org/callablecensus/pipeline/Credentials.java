package org.callablecensus.pipeline;

import java.util.regex.Pattern;

/** Keeps passwords and tokens out of everything that is shown or stored. */
public final class Credentials {
  /** Reaches to the last @, since people do not escape the @ and / in their passwords. */
  private static final Pattern USER_AND_PASSWORD =
      Pattern.compile("(?<=://)(?:[^\\s/:@]*:(?!\\d+/)\\S*|[^\\s/]*)@");

  private static final Pattern QUERY = Pattern.compile("(https?://[^\\s?]*)\\?[^\\s'\"]*");

  private static final Pattern SECRET_OPTION =
      Pattern.compile("(?is)^(--[a-z]*(?:password|secret|token|credential|key)[a-z]*=).*");

  private Credentials() {}

  /** The text without the user, password and query of each URL in it. */
  public static String remove(String text) {
    return QUERY.matcher(USER_AND_PASSWORD.matcher(text).replaceAll("")).replaceAll("$1");
  }

  /** As {@link #remove}, and without the value of an option that is named like a secret. */
  public static String removeFromArgument(String argument) {
    return SECRET_OPTION.matcher(remove(argument)).replaceFirst("$1...");
  }
}
