package org.callablecensus.extractors.proposals;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an arrow is laid out: text with placeholders, in which a doubled brace stands for one. */
public final class ArrowTemplate {
  private static final String ASYNC = "{async}";
  private static final String PARAMETERS = "{parameters}";
  private static final String RETURNS = "{returns}";
  private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{\\w*}|[{}]|[^{}]+");
  private static final Pattern LIKE_AN_ARROW =
      Pattern.compile("(?:\\{async})?([^{}]*\\()\\{parameters}(\\)[^{}]+)\\{returns}");

  static final ArrowTemplate PEP_677 = new ArrowTemplate("{async}({parameters}) -> {returns}");

  private final String text;
  private final List<String> parts;

  /** Throws {@link IllegalArgumentException}, with the end of a sentence, if it is no template. */
  public ArrowTemplate(String text) {
    this.text = text;
    this.parts = PART.matcher(text).results().map(MatchResult::group).toList();
    for (String part : parts) {
      if (part.matches("\\{\\w*}|[{}]") && !List.of(ASYNC, PARAMETERS, RETURNS).contains(part)) {
        throw new IllegalArgumentException(
            "has '%s'; it may use {async}, {parameters} and {returns}, and {{ and }} for braces"
                .formatted(part));
      }
    }
    for (String needed : List.of(PARAMETERS, RETURNS)) {
      // Twice would double the text at each level of nesting.
      if (!parts.contains(needed) || parts.indexOf(needed) != parts.lastIndexOf(needed)) {
        throw new IllegalArgumentException("must have " + needed + " once");
      }
    }
  }

  boolean saysAsync() {
    return parts.contains(ASYNC);
  }

  /** Whether the result stands in brackets, so that a union needs no parentheses around it all. */
  boolean isEnclosed() {
    return text.matches(".*[(\\[<{].*\\{returns}.*[)\\]>}]");
  }

  String fill(boolean async, String parameters, String returns) {
    StringBuilder filled = new StringBuilder();
    for (String part : parts) {
      filled.append(
          switch (part) {
            case ASYNC -> async ? "async " : "";
            case PARAMETERS -> parameters;
            case RETURNS -> returns;
            case "{{", "}}" -> part.substring(1);
            default -> part;
          });
    }
    return filled.toString();
  }

  /**
   * A type with PEP 677's punctuation in place of this template's, if that differs only in what
   * stands before and after the parentheses.
   */
  public String toPep677(String type) {
    Matcher own = LIKE_AN_ARROW.matcher(text);
    return own.matches()
        ? type.replaceAll("(?<!\\w)" + Pattern.quote(own.group(1)), "(")
            .replace(own.group(2), ") -> ")
        : type;
  }
}
