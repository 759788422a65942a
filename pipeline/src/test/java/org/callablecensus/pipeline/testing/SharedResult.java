package org.callablecensus.pipeline.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.callablecensus.pipeline.Folders;

/**
 * A result that the built census makes once for all tests. No test may change it.
 *
 * @param summary what the run printed
 */
public record SharedResult(Path folder, String summary) {
  /** Gives the source to count, which it may write into a folder of its own. */
  public interface SourceMaker {
    Path make(Path folder) throws Exception;
  }

  public static SharedResult sample() throws Exception {
    return of("sample", folder -> Fixtures.SAMPLE_CORPUS);
  }

  public static SharedResult of(String name, SourceMaker source, Object... options)
      throws Exception {
    // Each build lays the installation out again.
    String build = Files.getLastModifiedTime(Installation.BUILT.resolve("bin/census")).toString();
    Path folder = SharedFolder.of(name, build, own -> count(source, own, options));
    return new SharedResult(folder.resolve("result"), Files.readString(folder.resolve("summary")));
  }

  private static void count(SourceMaker maker, Path folder, Object... options) throws Exception {
    Folders.delete(folder);
    Path source = maker.make(Files.createDirectories(folder.resolve("source")));
    try (Installation census = new Installation(Installation.BUILT, folder)) {
      Stream<Object> run = Stream.of("run", source, "--out", folder.resolve("result"));
      String summary = census.census(Stream.concat(run, Stream.of(options)).toArray()).succeed();
      Files.writeString(folder.resolve("summary"), summary);
    }
  }
}
