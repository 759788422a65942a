package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.reports.store.Resources;
import org.callablecensus.reports.text.Json;

/**
 * Puts the page's ES modules into an import map, each as a {@code data:} URL, so that the browser
 * links them and no bundler is needed.
 */
final class ImportMap {
  /** A {@code data:} URL has no neighbours, so a relative name becomes one that the map has. */
  private static final Pattern IMPORT = Pattern.compile(" from \"(\\.[\\w./]+\\.js)\";");

  private final Map<String, String> imports = new LinkedHashMap<>();

  private ImportMap() {}

  /** The map of a module and all that it imports, each under the path of its file. */
  static String importMap(String main) {
    ImportMap modules = new ImportMap();
    modules.add(main);
    return Json.line(Map.of("imports", modules.imports));
  }

  private void add(String name) {
    if (imports.containsKey(name)) {
      return;
    }
    Matcher source = IMPORT.matcher(Resources.text("dashboard/" + name));
    String linked =
        source.replaceAll(found -> " from \"" + resolve(name, found) + "\";")
            + ("//# sourceURL=" + name + "\n");
    imports.put(
        name,
        "data:text/javascript;base64,"
            + Base64.getEncoder().encodeToString(linked.getBytes(UTF_8)));
    source.reset().results().forEach(found -> add(resolve(name, found)));
  }

  private static String resolve(String importer, MatchResult found) {
    return URI.create(importer).resolve(found.group(1)).toString();
  }
}
