package org.callablecensus.pipeline.corpus.lists;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.corpus.lists.ProjectList.Place;

/**
 * Reads a ranking such as {@code {"rows": [{"project": "attrs", "download_count": 1}]}}, or its
 * array alone. A row may also be just a name.
 */
final class JsonList {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private final Path file;
  private final JsonParser parser;
  private final ProjectList list;

  private JsonList(Path file, JsonParser parser, ProjectList list) {
    this.file = file;
    this.parser = parser;
    this.list = list;
  }

  static void read(Path file, String text, ProjectList list) {
    try (JsonParser parser = JSON.createParser(text)) {
      new JsonList(file, parser, list).readDocument();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String reason =
          e.getOriginalMessage().replaceFirst("(?s)( \\((start|for) |: enable |\\n).*", "");
      throw new Place(file, at == null ? 1 : at.getLineNr())
          .mistake("this is not valid JSON: " + reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readDocument() throws IOException {
    if (parser.nextToken() == JsonToken.START_ARRAY) {
      readRows();
    } else {
      readRanking();
    }
    if (parser.nextToken() != null) {
      throw here().mistake("more text follows the end of the JSON");
    }
  }

  private void readRanking() throws IOException {
    Place start = here();
    boolean hasRows = false;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("rows") && value == JsonToken.START_ARRAY) {
        readRows();
        hasRows = true;
      } else if (key.equals("last_update") && parser.getText().matches("\\d{4}-\\d\\d-\\d\\d.*")) {
        list.setUpdated(parser.getText().substring(0, 10));
      } else {
        parser.skipChildren();
      }
    }
    if (!hasRows) {
      throw start.mistake(
          "the JSON needs an array \"rows\", like {\"rows\": [{\"project\": \"attrs\"}]}");
    }
  }

  private void readRows() throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Place place = here();
      JsonNode row = JSON.readTree(parser);
      List<String> keys = row.properties().stream().map(Map.Entry::getKey).toList();
      int project = Headings.project(keys);
      int downloads = Headings.downloads(keys);
      JsonNode name = project < 0 ? row : row.path(keys.get(project));
      if (!name.isTextual()) {
        throw place.mistake("this row needs a \"project\" with a name in quotes");
      }
      list.add(place, name.asText(), downloads < 0 ? null : row.path(keys.get(downloads)).asText());
    }
  }

  private Place here() {
    return new Place(file, parser.currentTokenLocation().getLineNr());
  }
}
