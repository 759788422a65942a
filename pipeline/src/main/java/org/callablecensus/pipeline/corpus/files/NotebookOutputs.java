package org.callablecensus.pipeline.corpus.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the outputs out of a notebook, since they do not count against the limit on its size. */
public final class NotebookOutputs {
  private static final Set<String> BULK = Set.of("outputs", "attachments", "widgets");
  private static final int MAX_KEPT_BYTES = 64 << 20;

  private NotebookOutputs() {}

  /**
   * Reads the whole stream. Returns null if it is not JSON, or is too large even without its
   * outputs.
   */
  public static byte @Nullable [] strip(InputStream notebook) throws IOException {
    JsonFactory json =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    try (JsonParser in = json.createParser(notebook);
        JsonGenerator out = json.createGenerator(kept)) {
      for (JsonToken token; (token = in.nextToken()) != null; ) {
        if (kept.size() > MAX_KEPT_BYTES) {
          return null;
        } else if (token == JsonToken.FIELD_NAME && BULK.contains(in.currentName())) {
          in.nextToken();
          in.skipChildren();
        } else {
          out.copyCurrentEvent(in);
        }
      }
    } catch (JsonProcessingException e) {
      return null;
    }
    return kept.toByteArray();
  }
}
