package org.callablecensus.pipeline.corpus.indexes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import org.callablecensus.pipeline.corpus.packaging.Version;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads a package's page of the simple API: JSON (PEP 691, PEP 700), or else HTML (PEP 503). */
final class IndexPage {
  static final String ACCEPT =
      "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.1, text/html;q=0.01";

  private static final ObjectMapper JSON = new ObjectMapper();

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
        Jsoup.parse(body).select("a[href]").forEach(page::anchor);
      } else {
        page.json(JSON.readTree(body));
      }
    } catch (JsonProcessingException | IllegalArgumentException | DateTimeException e) {
      throw new IOException(address + " is not a page of a package index", e);
    }
    return page.files;
  }

  private void json(JsonNode page) throws IOException {
    if (!page.path("meta").path("api-version").asText("").matches("|1(\\..*)?")) {
      throw new IOException(address + " is of a version of the simple API other than 1");
    } else if (!page.path("files").isArray()) {
      throw new IllegalArgumentException("it has no files");
    }
    for (JsonNode file : page.path("files")) {
      Map<String, String> hashes = new HashMap<>();
      for (Map.Entry<String, JsonNode> hash : file.path("hashes").properties()) {
        hashes.put(hash.getKey().toLowerCase(Locale.ROOT), hash.getValue().asText(""));
      }
      // It is false, true or the reason.
      boolean yanked = !List.of("", "false").contains(file.path("yanked").asText(""));
      String time = file.path("upload-time").asText("");
      add(file.path("filename").asText(""), file.path("url").asText(""), hashes, time, yanked);
    }
  }

  private void anchor(Element anchor) {
    String link = anchor.attr("href");
    String path = link.split("[?#]", 2)[0];
    String name =
        path.substring(path.lastIndexOf('/') + 1).replaceAll("(?i)%2B", "+").replace("%21", "!");
    add(
        name,
        link,
        new HashMap<>(),
        anchor.attr("data-upload-time"),
        anchor.hasAttr("data-yanked"));
  }

  private void add(
      String name, String link, Map<String, String> hashes, String time, boolean yanked) {
    Version version = IndexFile.versionIn(name, packageName);
    if (version == null) {
      return;
    } else if (link.isEmpty()) {
      throw new IllegalArgumentException("a file has no URL");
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
