package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Set;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/** Hands files to the store. A notebook's outputs do not count against the limit on its size. */
public final class ContentImporter {
  private static final Set<String> BULK = Set.of("outputs", "attachments", "widgets");
  private static final int MAX_KEPT_BYTES = 64 << 20;

  private ContentImporter() {}

  /** Opens the file once at most. Its {@code blob} id is null unless the caller knows it. */
  public static Content add(
      ContentStore store, String path, @Nullable String blob, long size, ContentOpener file)
      throws IOException {
    FileKind kind = FileKind.of(path);
    Content content = store.add(kind, blob, size, () -> file.readExactly(size));
    if (kind != FileKind.NOTEBOOK
        || !(content instanceof Content.Refused refused)
        || refused.status() != FileStatus.TOO_LARGE) {
      return content;
    }
    MessageDigest id = Constants.newMessageDigest();
    id.update(("blob " + size + '\0').getBytes(UTF_8));
    try (InputStream in = new DigestInputStream(file.open(), id)) {
      byte[] code = withoutOutputs(in);
      return code != null
              && store.add(kind, HexFormat.of().formatHex(id.digest()), code.length, () -> code)
                  instanceof Content.Stored stored
          ? stored.withBytes(size)
          : content;
    }
  }

  /** Reads to the end. Null if it is no JSON, or is still huge. */
  private static byte @Nullable [] withoutOutputs(InputStream notebook) throws IOException {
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
