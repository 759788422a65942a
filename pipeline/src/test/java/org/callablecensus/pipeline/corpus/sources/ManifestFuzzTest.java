package org.callablecensus.pipeline.corpus.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For a long run: {@code -Dfuzz.rounds=500000 -Dfuzz.seed=2}. */
class ManifestFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\"",
          "'",
          "\"\"\"",
          "[",
          "]",
          "[[",
          "]]",
          "{",
          "}",
          "=",
          ",",
          ".",
          "#",
          "\\",
          "\\u0000",
          "\\uD800",
          "\\U7FFFFFFF",
          "\0",
          "\r",
          "\u00ff",
          "*",
          "**",
          "!",
          "/",
          "[a-",
          "[z-a]",
          "[[:x:]]",
          "~/",
          "0",
          "-",
          "T",
          "9999999999999999999999",
          "1e999",
          "true",
          "repository",
          "\nrev = 'x'",
          "\nurl = 'a@b:'",
          "\ninclude = ''",
          "\n[repository.name]\n",
          "\n\"\" = 1");

  @TempDir Path temp;

  @Test
  void aMutatedManifestIsReadOrRefusedWithALine() throws IOException {
    for (Path entry : Folders.list(Fixtures.SAMPLE_CORPUS)) {
      if (Files.isDirectory(entry)) {
        Files.createSymbolicLink(temp.resolve(entry.getFileName()), entry);
      }
    }
    String original = Files.readString(Fixtures.SAMPLE_CORPUS.resolve("corpus.toml"), ISO_8859_1);
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int rounds = Integer.getInteger("fuzz.rounds", 3000);
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      String text = mutate(original, random);
      try {
        for (Source source : read(text)) {
          source.filter().accepts("src/courier/bus.py");
          assertThat(source.repository()).as(text).isNotEmpty();
        }
        accepted++;
      } catch (CensusException e) {
        assertThat(e.getMessage()).as(text).containsPattern("corpus.toml, line [1-9]\\d*: ");
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(accepted).isStrictlyBetween(rounds / 100, rounds);
  }

  @Test
  void endlessNestingIsRefused() {
    for (String opener : List.of("[", "{a = ")) {
      assertThatThrownBy(() -> read("x = " + opener.repeat(100_000)))
          .isInstanceOf(CensusException.class);
    }
  }

  private List<Source> read(String text) throws IOException {
    return Manifest.read(
        Files.writeString(temp.resolve("corpus.toml"), text, ISO_8859_1),
        "",
        named -> PackageIndex.at("http://127.0.0.1/simple"));
  }

  private static String mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(40));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.setCharAt(at, (char) random.nextInt(256));
        case 3 -> text.setLength(at);
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
