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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.corpus.packaging.PackageVersion;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads a package's page of the simple API: JSON (PEP 691, PEP 700), or else HTML (PEP 503). */
final class IndexPage {
  static final String ACCEPT =
      "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.1, text/html;q=0.01";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern HASH = Pattern.compile("[#&](\\w+)=([^&\\s]+)");

  /** The index has marked the package as unsafe, and offers none of its files (PEP 792). */
  static final class QuarantineException extends IOException {
    private static final long serialVersionUID = 1L;

    QuarantineException(String reason) {
      super("the index has quarantined it as unsafe" + (reason.isBlank() ? "" : ": " + reason));
    }
  }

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
      if (body.startsWith("{")) {
        page.json(JSON.readTree(body));
      } else if (body.isEmpty() || body.contains("<")) {
        page.html(Jsoup.parse(body));
      } else {
        throw new IllegalArgumentException("it is plain text");
      }
    } catch (JsonProcessingException | IllegalArgumentException | DateTimeException e) {
      throw new IOException(address + " is not a page of a package index", e);
    }
    return page.files;
  }

  private void json(JsonNode page) throws IOException {
    if (!page.path("meta").path("api-version").asText("").matches("|1(\\..*)?")) {
      throw new IOException(address + " is not in version 1 of the simple API");
    }
    JsonNode status = page.path("project-status");
    String inMeta = page.path("meta").path("project-status").asText("");
    checkStatus(status.path("status").asText(inMeta), status.path("reason").asText(""));
    if (!page.path("files").isArray()) {
      throw new IllegalArgumentException("it has no files");
    }
    for (JsonNode file : page.path("files")) {
      Map<String, String> hashes = new HashMap<>();
      for (Map.Entry<String, JsonNode> hash : file.path("hashes").properties()) {
        hashes.put(hash.getKey().toLowerCase(Locale.ROOT), hash.getValue().asText(""));
      }
      // The value is false, true, or the reason for yanking.
      boolean yanked = !List.of("", "false").contains(file.path("yanked").asText(""));
      String time = file.path("upload-time").asText("");
      add(
          file.path("filename").asText(""),
          address,
          file.path("url").asText(""),
          hashes,
          time,
          yanked);
    }
  }

  private void html(Document page) throws IOException {
    checkStatus(
        page.select("meta[name=pypi:project-status]").attr("content"),
        page.select("meta[name=pypi:project-status-reason]").attr("content"));
    URI base = Links.resolve(address, page.select("base[href]").attr("href"));
    for (Element anchor : page.select("a[href]")) {
      String link = anchor.attr("href");
      boolean yanked = anchor.hasAttr("data-yanked");
      add(
          Links.fileName(link),
          base,
          link,
          new HashMap<>(),
          anchor.attr("data-upload-time"),
          yanked);
    }
  }

  private static void checkStatus(String status, String reason) throws QuarantineException {
    if (status.equals("quarantined")) {
      throw new QuarantineException(reason);
    }
  }

  private void add(
      String name, URI base, String link, Map<String, String> hashes, String time, boolean yanked) {
    PackageVersion version = IndexFile.versionIn(name, packageName);
    if (version == null) {
      return;
    } else if (link.isEmpty()) {
      throw new IllegalArgumentException("a file has no URL");
    }
    for (Matcher hash = HASH.matcher(link.replaceFirst("^[^#]*", "")); hash.find(); ) {
      hashes.putIfAbsent(hash.group(1).toLowerCase(Locale.ROOT), hash.group(2));
    }
    files.add(
        new IndexFile(name, version, Links.resolve(base, link), hashes, instant(time), yanked));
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
