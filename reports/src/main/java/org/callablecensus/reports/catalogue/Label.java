package org.callablecensus.reports.catalogue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A code that the tables use, such as {@code keyword_calls}, and the plain words for it.
 *
 * @param text a few words for a row or a column, in which backticks enclose code
 * @param explanation a full sentence, for the codes that need one
 * @param example a little Python, or a few words, to show what the code means
 * @param category for a reason, the category of the types that have it
 */
public record Label(
    String id,
    @JsonProperty("label") String text,
    @Nullable String explanation,
    @Nullable String example,
    @Nullable String category) {

  public Label(String id, String text) {
    this(id, text, null, null, null);
  }

  /** The known codes, and then any others that were counted, so that no row goes unseen. */
  public static List<Label> andOthers(List<Label> known, List<String> counted) {
    List<Label> labels = new ArrayList<>(known);
    counted.stream()
        .filter(id -> id.matches("\\w+") && known.stream().noneMatch(word -> word.id.equals(id)))
        .forEach(id -> labels.add(new Label(id, "`" + id + "`")));
    return labels;
  }

  public Prose prose() {
    return Prose.of(text);
  }

  public Column column() {
    return new Column(id, prose().plain());
  }

  /** The words as they stand in the middle of a sentence. */
  public Prose inSentence() {
    return Prose.of(
        text.startsWith("ParamSpec")
            ? text
            : Character.toLowerCase(text.charAt(0)) + text.substring(1));
  }
}
