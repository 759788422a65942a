package org.callablecensus.pipeline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;

/** The pages and files of a package index, for a {@link LoopbackServer} to serve under /simple. */
public final class LoopbackIndex implements HttpHandler {
  private final Map<String, ArrayNode> pages = new ConcurrentHashMap<>();
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** A zip file of paths and their contents, all dated 2018-07-08. */
  public static byte[] zip(String... pathsAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < pathsAndContents.length; i += 2) {
        ZipEntry entry = new ZipEntry(pathsAndContents[i]);
        entry.setTimeLocal(LocalDateTime.of(2018, 7, 8, 12, 0));
        zip.putNextEntry(entry);
        zip.write(pathsAndContents[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Lists a file, such as app-1.0-py3-none-any.whl, and returns its entry on the page. */
  public ObjectNode upload(String name, String day, String... pathsAndContents) throws IOException {
    byte[] bytes = zip(pathsAndContents);
    files.put("/files/" + name, bytes);
    String page = "/simple/" + name.substring(0, name.indexOf('-')).replace('_', '-') + "/";
    ObjectNode entry =
        pages.computeIfAbsent(page, path -> new ObjectMapper().createArrayNode()).addObject();
    entry.putObject("hashes").put("sha256", DigestUtils.sha256Hex(bytes));
    return entry
        .put("filename", name)
        .put("url", "/files/" + name)
        .put("upload-time", day + "T12:00:00Z");
  }

  public void remove(String packageName) {
    pages.remove("/simple/" + packageName + "/");
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    byte[] body =
        pages.containsKey(path)
            ? ("{\"files\": " + pages.get(path) + "}").getBytes(UTF_8)
            : files.get(path);
    LoopbackServer.reply(exchange, body == null ? 404 : 200, body == null ? new byte[0] : body);
  }
}
