package org.callablecensus.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code census run} in this process, into {@link #out} and with a cache of its own. */
abstract class RunTestBase {
  @TempDir Path temp;
  Path out;
  Path cache;

  record Ended(int status, String out, String err) {}

  @BeforeEach
  void choosePlaces() {
    out = temp.resolve("out");
    cache = temp.resolve("cache");
  }

  Ended run(Object... arguments) {
    StringWriter stdout = new StringWriter();
    StringWriter stderr = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("run", "--out", out, "--cache-dir", cache), Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new);
    int status = Main.execute(new PrintWriter(stdout), new PrintWriter(stderr), words);
    return new Ended(status, stdout.toString(), stderr.toString());
  }

  /** Runs without the reports, expects success, and returns every row. */
  List<String> rowsOf(Object... arguments) throws IOException {
    Ended ended = run(Stream.concat(Stream.of("--no-reports"), Stream.of(arguments)).toArray());
    assertThat(ended.status).as(ended.err).isZero();
    return Fixtures.allRows(out);
  }

  List<String> query(String sql) throws IOException {
    return Fixtures.query(out, sql);
  }

  long count(String name) throws IOException {
    return new ObjectMapper()
        .readTree(out.resolve("run.json").toFile())
        .required("counts")
        .required(name)
        .asLong();
  }
}
