package org.callablecensus.reports.catalogue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.text.Json;

/** The figures, the questions and the plain words that every output shares. */
public final class Catalogue {
  /**
   * What the terminal, the report and the dashboard show first.
   *
   * @param figures the keys of the figures that make the columns of the table
   * @param sentences the templates of the {@link Sentences} under the table
   */
  public record Opening(List<String> figures, List<String> sentences) {}

  private record Contents(
      Opening opening,
      List<Question> questions,
      List<Figure> figures,
      Map<String, List<Label>> words) {}

  private static final String JSON = Resources.text("catalogue.json");
  private static final Contents CONTENTS = read();

  private Catalogue() {}

  /** The text of {@code catalogue.json}. */
  public static String json() {
    return JSON;
  }

  public static Opening opening() {
    return CONTENTS.opening;
  }

  public static List<Question> questions() {
    return CONTENTS.questions;
  }

  public static Question question(String id) {
    return questions().stream()
        .filter(question -> question.id().equals(id))
        .findFirst()
        .orElseThrow(() -> missing("question", id));
  }

  public static List<Figure> figures() {
    return CONTENTS.figures;
  }

  public static Figure figure(String key) {
    return figures().stream()
        .filter(figure -> figure.key().equals(key))
        .findFirst()
        .orElseThrow(() -> missing("figure", key));
  }

  /** One list of codes with their plain words, in the order in which tables show them. */
  public static List<Label> words(String list) {
    List<Label> words = CONTENTS.words.get(list);
    if (words == null) {
      throw missing("list of words", list);
    }
    return words;
  }

  /** The plain words for a code. A code that the list lacks stands for itself. */
  public static Label word(String list, String id) {
    return words(list).stream()
        .filter(word -> word.id().equals(id))
        .findFirst()
        .orElseGet(() -> new Label(id, id.replaceAll("\\W", " ")));
  }

  private static IllegalArgumentException missing(String kind, String name) {
    return new IllegalArgumentException("catalogue.json has no " + kind + " '" + name + "'");
  }

  private static Contents read() {
    try {
      // An entry may carry fields that only the dashboard or the notebooks read.
      return Json.MAPPER
          .readerFor(Contents.class)
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .readValue(JSON);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
