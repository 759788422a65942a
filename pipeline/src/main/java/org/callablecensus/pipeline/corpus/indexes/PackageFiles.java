package org.callablecensus.pipeline.corpus.indexes;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.corpus.sources.Location;

/** Gathers the files of a package from the index and the extra ones, which pip treats as equals. */
final class PackageFiles {
  private PackageFiles() {}

  static List<IndexFile> of(Location.Indexed wanted, RetryingClient http, Consumer<String> warn)
      throws IOException {
    List<String> indexes = wanted.index().urls();
    List<IndexFile> files = new ArrayList<>();
    List<String> offering = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (String index : indexes) {
      try {
        URI address = URI.create(index.replaceFirst("/*$", "/") + wanted.name() + "/");
        RetryingClient.Page page = http.page(address, IndexPage.ACCEPT);
        files.addAll(IndexPage.parse(page.text(), wanted.name(), page.address()));
        offering.add(index);
      } catch (IOException | IllegalArgumentException e) {
        if (e instanceof RetryingClient.StatusException answer && answer.status == HTTP_NOT_FOUND) {
          continue;
        } else if (index.equals(indexes.get(0)) || e instanceof IndexPage.QuarantineException) {
          throw e; // An extra index may have a different package under this name.
        }
        failures.add("the extra index " + index + " is left out: " + Causes.describe(e));
      }
    }
    if (offering.isEmpty()) {
      String others = indexes.size() > 1 + failures.size() ? ", nor has an extra one" : "";
      failures.add(0, "the index " + indexes.get(0) + " has no such package" + others);
      throw new IOException(String.join("; ", failures));
    } else if (offering.size() > 1) {
      warn.accept(
          "it is on "
              + String.join(" and ", offering)
              + ", whose releases all count, as for pip; --index-url chooses one");
    }
    failures.forEach(warn);
    return files;
  }
}
