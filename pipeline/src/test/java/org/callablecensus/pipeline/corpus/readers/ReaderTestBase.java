package org.callablecensus.pipeline.corpus.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.junit.jupiter.api.io.TempDir;

/** Reads sources into memory. */
abstract class ReaderTestBase {
  @TempDir Path temp;

  String rev;
  String asOf;
  String indexUrl;
  History history;

  /** Runs before each file is stored. */
  IORunnable meanwhile = () -> {};

  private final Map<String, String> texts = new ConcurrentHashMap<>();

  Corpus read(Object... sources) {
    List<String> arguments = Stream.of(sources).map(Object::toString).toList();
    CorpusReader reader =
        new CorpusReader(new ReaderSettings(temp.resolve("cache").toString(), history));
    List<Source> resolved =
        Sources.resolveWith(
            named -> new PackageIndex(List.of(indexUrl.split(" ")), null, null),
            arguments,
            rev,
            asOf == null ? null : Days.parse(asOf));
    try (SourceQueue queue = reader.queue(resolved)) {
      return SnapshotSeries.assemble(
          IntStream.range(0, resolved.size()).mapToObj(i -> queue.read(i, this::store)).toList());
    }
  }

  static Listing only(Corpus corpus) {
    if (corpus.listings().size() != 1) {
      throw new AssertionError("expected one snapshot in " + corpus);
    }
    return corpus.listings().get(0);
  }

  static List<String> paths(Corpus corpus) {
    return only(corpus).files().stream().map(SourceFile::path).toList();
  }

  /** Each snapshot as "name date path=content ...". */
  List<String> describe(Corpus corpus) {
    return corpus.listings().stream()
        .map(
            listing ->
                listing.files().stream()
                    .map(file -> " " + file.path() + "=" + text(file.content()))
                    .reduce(
                        listing.snapshot().repository() + " " + listing.snapshot().asOf(),
                        String::concat))
        .toList();
  }

  private String text(Content content) {
    return content instanceof Content.Stored stored
        ? texts.get(stored.blob())
        : "<" + ((Content.Refused) content).message() + ">";
  }

  private Content store(FileKind kind, String knownBlob, long size, ContentStore.Loader loader)
      throws IOException {
    meanwhile.run();
    byte[] bytes = loader.load();
    try (ObjectInserter hasher = new ObjectInserter.Formatter()) {
      String blob = hasher.idFor(Constants.OBJ_BLOB, bytes).name();
      texts.put(blob, new String(bytes, UTF_8));
      return new Content.Stored(blob, size, "pack", 0);
    }
  }
}
