package org.callablecensus.extractors.notebook;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Takes the cells and the kernel from nbformat 2 to 4. Outputs are skipped, and never held. */
final class NotebookJson {
  /** Python's json module writes NaN, and numbers and nesting of any size, into outputs. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNestingDepth(100_000)
                  .build())
          .build();

  private static final int METADATA_DEPTH = 2;
  private static final List<String> TYPES = List.of("code", "markdown", "raw", "heading");

  /**
   * One cell.
   *
   * @param metadata as for the notebook's
   */
  record Cell(String type, String source, Map<String, String> metadata) {}

  final List<Cell> cells = new ArrayList<>();

  /** The strings in the top levels of the metadata, by paths such as "kernelspec/language". */
  final Map<String, String> metadata = new HashMap<>();

  private final JsonParser in;
  private boolean hasCells;

  private NotebookJson(JsonParser in) {
    this.in = in;
  }

  static NotebookJson read(JsonParser in) throws IOException {
    NotebookJson notebook = new NotebookJson(in);
    in.nextToken();
    notebook.sheet(true);
    if (in.nextToken() != null) {
      throw new JsonParseException(in, "text follows its end");
    } else if (!notebook.hasCells) {
      throw new JsonParseException(in, "it has no list of cells");
    }
    return notebook;
  }

  /** The notebook, or one of an older format's worksheets. */
  private void sheet(boolean top) throws IOException {
    require(JsonToken.START_OBJECT, top ? "it must be a JSON object" : "a worksheet is no object");
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      in.nextToken();
      if (key.equals("cells") || (top && key.equals("worksheets"))) {
        require(JsonToken.START_ARRAY, "'" + key + "' is no list");
        hasCells = true;
        while (in.nextToken() != JsonToken.END_ARRAY) {
          if (key.equals("cells")) {
            cells.add(cell());
          } else {
            sheet(false);
          }
        }
      } else if (top && key.equals("metadata")) {
        strings("", METADATA_DEPTH, metadata);
      } else {
        in.skipChildren();
      }
    }
  }

  private Cell cell() throws IOException {
    String name = "cell " + (cells.size() + 1);
    require(JsonToken.START_OBJECT, name + " is no object");
    String type = "";
    String source = "";
    boolean ran = false;
    Map<String, String> own = new HashMap<>();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      in.nextToken();
      switch (key) {
        case "cell_type" ->
            type = String.join("", texts("the type of " + name)).strip().toLowerCase(Locale.ROOT);
        case "source" -> source = String.join("", texts("the source of " + name));
        case "input" -> {
          // Before IPython 0.13 the lines were saved without their ends.
          List<String> lines = texts("the source of " + name);
          source =
              String.join(lines.stream().anyMatch(line -> line.endsWith("\n")) ? "" : "\n", lines);
        }
        case "metadata" -> strings("", METADATA_DEPTH, own);
        default -> {
          ran |= key.equals("execution_count") || key.equals("outputs");
          in.skipChildren();
        }
      }
    }
    if (type.isEmpty()) {
      throw new JsonParseException(in, name + " has no cell_type");
    } else if (ran && !TYPES.contains(type)) {
      // Later formats may add types, but to pass over one that runs could lose code unnoticed.
      throw new JsonParseException(in, name + " has the unknown cell_type '" + type + "'");
    }
    return new Cell(type, source, own);
  }

  /** A string, or a list of strings. */
  private List<String> texts(String what) throws IOException {
    if (in.currentToken() == JsonToken.VALUE_NULL) {
      return List.of();
    } else if (in.currentToken() != JsonToken.START_ARRAY) {
      require(JsonToken.VALUE_STRING, what + " is no text");
      return List.of(in.getText());
    }
    List<String> texts = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      require(JsonToken.VALUE_STRING, what + " is no text");
      texts.add(in.getText());
    }
    return texts;
  }

  private void strings(String path, int depth, Map<String, String> found) throws IOException {
    if (in.currentToken() == JsonToken.VALUE_STRING) {
      found.put(path, in.getText());
    } else if (in.currentToken() == JsonToken.START_OBJECT && depth > 0) {
      found.put(path, "");
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String inner = path.isEmpty() ? in.currentName() : path + '/' + in.currentName();
        in.nextToken();
        strings(inner, depth - 1, found);
      }
    } else {
      in.skipChildren();
    }
  }

  private void require(JsonToken token, String otherwise) throws JsonParseException {
    if (in.currentToken() != token) {
      throw new JsonParseException(in, otherwise);
    }
  }
}
