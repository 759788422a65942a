package org.callablecensus.pipeline.storage.bytes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerializationTest {
  @Test
  void everyKindOfSourceComesBack(@TempDir Path temp) throws IOException {
    Path manifest =
        Files.writeString(
            temp.resolve("corpus.toml"),
            "[[repository]]\npath = '.'\ninclude = ['src']\nlabel = 'a'\ndate = 2020-01-01\n");
    Path wheel = Files.createFile(temp.resolve("app-1.0-py3-none-any.whl"));
    List<Source> sources =
        Sources.resolve(
            List.of(manifest.toString(), wheel.toString(), "git://127.0.0.1/lib", "pypi:attrs==1"),
            null,
            null,
            "http://127.0.0.1/simple");

    Source[] read =
        Serialization.read(Serialization.write(sources.toArray(Source[]::new)), Source[].class);

    assertThat(List.of(read))
        .map(Source::location)
        .isEqualTo(sources.stream().map(Source::location).toList())
        .hasSize(4);
  }

  @Test
  void otherClassesAndDeepNestingAreRefused() throws IOException {
    List<Object> deep = List.of();
    for (int i = 0; i < 100; i++) {
      deep = new ArrayList<>(List.of(deep));
    }
    for (Object foreign : List.of(List.of(new PriorityQueue<String>()), deep, "no list")) {
      byte[] bytes = Serialization.write(foreign);
      assertThatThrownBy(() -> Serialization.read(bytes, List.class))
          .hasMessage("a file in the work area holds objects that this run did not write");
    }
  }
}
