package org.callablecensus.pipeline.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** An HTTP server for one test, which remembers what it was asked. */
public final class LoopbackServer implements AutoCloseable {
  /** The path of each request. */
  public final List<String> paths = new CopyOnWriteArrayList<>();

  /** The decoded user and password of each request that had any. */
  public final List<String> logins = new CopyOnWriteArrayList<>();

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  public LoopbackServer(HttpHandler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            paths.add(exchange.getRequestURI().getPath());
            Stream.ofNullable(login(exchange)).forEach(logins::add);
            handler.handle(exchange);
          }
        });
    server.setExecutor(threads);
    server.start();
  }

  /** Host and port. */
  public String place() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  public static String login(HttpExchange exchange) {
    String header = exchange.getRequestHeaders().getFirst("Authorization");
    return header == null || !header.startsWith("Basic ")
        ? null
        : new String(Base64.getDecoder().decode(header.substring("Basic ".length())), UTF_8);
  }

  /** Answers, with headers given as a name and a value each. */
  public static void reply(HttpExchange exchange, int status, byte[] body, String... headers)
      throws IOException {
    for (int i = 0; i < headers.length; i += 2) {
      exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
    }
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  /** Sends every request on to the same path of another server. */
  public static HttpHandler redirectTo(LoopbackServer other) {
    return exchange ->
        reply(
            exchange,
            302,
            new byte[0],
            "Location",
            "http://" + other.place() + exchange.getRequestURI());
  }

  /** Lets only requests with this user and password through. */
  public static HttpHandler guarded(String login, HttpHandler handler) {
    return exchange -> {
      if (login.equals(login(exchange))) {
        handler.handle(exchange);
      } else {
        reply(exchange, 401, new byte[0], "WWW-Authenticate", "Basic realm=\"test\"");
      }
    };
  }

  /** Serves the repositories in a folder by git's smart protocol. */
  public static HttpHandler git(Path folder) {
    return exchange -> {
      ProcessBuilder backend = new ProcessBuilder("git", "http-backend");
      Map<String, String> variables = backend.environment();
      exchange
          .getRequestHeaders()
          .forEach(
              (name, values) ->
                  variables.put(
                      "HTTP_" + name.toUpperCase(Locale.ROOT).replace('-', '_'), values.get(0)));
      variables.put("GIT_PROJECT_ROOT", folder.toString());
      variables.put("GIT_HTTP_EXPORT_ALL", "1");
      variables.put("PATH_INFO", exchange.getRequestURI().getPath());
      variables.put("QUERY_STRING", requireNonNullElse(exchange.getRequestURI().getQuery(), ""));
      variables.put("REQUEST_METHOD", exchange.getRequestMethod());
      variables.put("CONTENT_TYPE", variables.getOrDefault("HTTP_CONTENT_TYPE", ""));
      Process process = backend.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (OutputStream request = process.getOutputStream()) {
        exchange.getRequestBody().transferTo(request);
      }
      String[] answer =
          new String(process.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
      int status = answer[0].startsWith("Status: 404") ? 404 : 200;
      reply(exchange, status, answer[1].getBytes(ISO_8859_1), answer[0].split(": |\r\n", -1));
    };
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
