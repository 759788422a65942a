package org.callablecensus.pipeline.corpus.sources;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the text of a manifest, line by line. No name or message can break out of its line. */
public final class ManifestWriter {
  private final StringBuilder text = new StringBuilder();

  public ManifestWriter comment(String line) {
    text.append(("# " + escapeHidden(line)).strip()).append('\n');
    return this;
  }

  public ManifestWriter blankLine() {
    text.append('\n');
    return this;
  }

  /** Starts the table of the next repository. */
  public ManifestWriter repository() {
    text.append("\n[[repository]]\n");
    return this;
  }

  /** Writes a key, unless its value is null. */
  public ManifestWriter put(String key, @Nullable String value) {
    return value == null ? this : line(key, quote(value));
  }

  ManifestWriter put(String key, List<String> values) {
    return values.isEmpty()
        ? this
        : line(key, values.stream().map(ManifestWriter::quote).collect(joining(", ", "[", "]")));
  }

  ManifestWriter put(String key, LocalDate day) {
    return line(key, day.toString());
  }

  ManifestWriter put(String key, boolean value) {
    return line(key, Boolean.toString(value));
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private ManifestWriter line(String key, String value) {
    text.append(key).append(" = ").append(value).append('\n');
    return this;
  }

  private static String quote(String value) {
    return '"' + escapeHidden(value.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** TOML forbids control characters, and they could drive the terminal that shows the text. */
  private static String escapeHidden(String value) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        escaped.append("\\u%04X".formatted((int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
