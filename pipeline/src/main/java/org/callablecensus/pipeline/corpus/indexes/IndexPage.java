package org.callablecensus.pipeline.corpus.indexes;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.packaging.Version;
import org.jspecify.annotations.Nullable;

/** Reads a package's page of the simple API: JSON (PEP 691, PEP 700), or else HTML (PEP 503). */
final class IndexPage {
  static final String ACCEPT =
      "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.1, text/html;q=0.01";

  private static final Pattern ANCHOR =
      Pattern.compile("(?i)<a\\s((?:[^>\"'<]++|\"[^\"]*+\"|'[^']*+')*+)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w-]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\S++)))?");

  private final String packageName;
  private final URI address;
  private final List<IndexFile> files = new ArrayList<>();

  private IndexPage(String packageName, URI address) {
    this.packageName = packageName;
    this.address = address;
  }

  /** The wheels and sdists of a package, whose name is normalized, on the page at an address. */
  static List<IndexFile> parse(String text, String packageName, URI address) throws IOException {
    IndexPage page = new IndexPage(packageName, address);
    String body = text.replaceFirst("^\uFEFF", "").strip();
    try {
      if (body.startsWith("<")) {
        ANCHOR.matcher(body).results().forEach(anchor -> page.anchor(anchor.group(1)));
      } else {
        page.json(JsonParser.parseString(body).getAsJsonObject());
      }
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException
        | DateTimeException e) {
      throw new IOException(address + " is not a page of a package index", e);
    }
    return page.files;
  }

  private void json(JsonObject page) throws IOException {
    JsonElement meta = page.get("meta");
    String api = meta == null ? "" : text(meta.getAsJsonObject(), "api-version");
    if (!api.isEmpty() && !api.matches("1(\\..*)?")) {
      throw new IOException(address + " is of a version of the simple API other than 1");
    }
    if (!(page.get("files") instanceof JsonArray listed)) {
      throw new IllegalStateException("it has no files");
    }
    for (JsonElement element : listed) {
      JsonObject file = element.getAsJsonObject();
      Map<String, String> hashes = new HashMap<>();
      if (file.get("hashes") instanceof JsonObject given) {
        given
            .keySet()
            .forEach(kind -> hashes.put(kind.toLowerCase(Locale.ROOT), text(given, kind)));
      }
      // It is false, true or the reason.
      boolean yanked = !List.of("", "false").contains(text(file, "yanked"));
      add(text(file, "filename"), text(file, "url"), hashes, text(file, "upload-time"), yanked);
    }
  }

  private static String text(JsonObject object, String key) {
    JsonElement value = object.get(key);
    return value == null || value.isJsonNull() ? "" : value.getAsString();
  }

  private void anchor(String tag) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher found = ATTRIBUTE.matcher(tag); found.find(); ) {
      String value =
          Stream.of(found.group(2), found.group(3), found.group(4))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("");
      attributes.put(found.group(1).toLowerCase(Locale.ROOT), value.replace("&amp;", "&"));
    }
    String link = attributes.getOrDefault("href", "");
    String path = link.split("[?#]", 2)[0];
    String name =
        path.substring(path.lastIndexOf('/') + 1).replaceAll("(?i)%2B", "+").replace("%21", "!");
    add(
        name,
        link,
        new HashMap<>(),
        attributes.getOrDefault("data-upload-time", ""),
        attributes.containsKey("data-yanked"));
  }

  private void add(
      String name, String link, Map<String, String> hashes, String time, boolean yanked) {
    Version version = IndexFile.versionIn(name, packageName);
    if (version == null) {
      return;
    } else if (link.isEmpty()) {
      throw new IllegalStateException("a file has no URL");
    }
    String[] parts = link.split("#", 2);
    String[] hash = parts[parts.length - 1].split("=", 2);
    if (parts.length == 2 && hash.length == 2) {
      hashes.putIfAbsent(hash[0].toLowerCase(Locale.ROOT), hash[1]);
    }
    URI url = address.resolve(parts[0].replace(" ", "%20"));
    files.add(new IndexFile(name, version, url, hashes, instant(time), yanked));
  }

  /** Some indexes leave out the Z. */
  private static @Nullable Instant instant(String time) {
    if (time.isEmpty()) {
      return null;
    }
    return time.matches(".*T[\\d:.]+")
        ? LocalDateTime.parse(time).toInstant(ZoneOffset.UTC)
        : OffsetDateTime.parse(time).toInstant();
  }
}
