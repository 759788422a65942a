package org.callablecensus.pipeline.corpus.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.CensusException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
  private static final String ZOE = "[[repository]]\nname = \"zoë\"\npath = \".\"\n";

  @TempDir Path temp;

  private List<Source> read(byte[] manifest) throws IOException {
    return Manifest.read(
        Files.write(temp.resolve("corpus.toml"), manifest),
        "series",
        named -> PackageIndex.at("http://127.0.0.1/simple"));
  }

  @Test
  void readsEveryKey() throws IOException {
    String manifest =
        """
        [[repository]]
        url = "https://token@example.org/team/lib.git"
        rev = "v1"
        date = "2021-06-20"
        label = "typed"
        include = ["src/**", "*.pyi"]
        exclude = ["tests", "/src/gen/*.py", "!src/gen/kept.py"]
        """;
    Source source = read(manifest.getBytes(UTF_8)).get(0);

    assertThat(source.repository()).isEqualTo("lib");
    assertThat(source.toString()).doesNotContain("token");
    assertThat(source.rev()).isEqualTo("v1");
    assertThat(source.date()).isEqualTo(LocalDate.of(2021, 6, 20));
    assertThat(source.label()).isEqualTo("typed");
    assertThat(List.of("src/a/b.py", "x/y.pyi", "src/gen/kept.py"))
        .allMatch(source.filter()::accepts);
    assertThat(List.of("setup.py", "src/a/tests/b.py", "src/gen/c.py", "src/a.txt"))
        .noneMatch(source.filter()::accepts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[repository]];path = '.';nmae = 'x' | line 3: 'nmae' is unknown; the keys are name,
          [[repository]];name = 'x' | line 1: this repository needs a path or a url.
          [[repository]];path = '.';;[[repository]];name = 'x' | line 4: this repository needs a path
          [[repository]];path = '.';url = 'pypi:x' | line 3: with both, path is on this machine
          [[repository]];url = 'example.org/x' | line 2: url must start with
          [[repository]];path = 'https://h/x' | line 2: this is a URL, so its key is url.
          [[repository]];;path = 'gone' | gone does not exist.
          [[repository]];path = '.';rev = 'v1' | line 3: rev needs a git repository
          [[repository]];url = 'https://h/x';rev = 1234567 | line 3: rev must be a string, in quotes.
          [[repository]];path = '.';date = '01/02/2021' | line 3: date must be a day
          [[repository]];path = '.';date = 2021-01-02T03:04:05Z | line 3: date must be a day
          [[repository]];path = '.';date = 2021-02-30 | line 3:
          [[repository]];path = '.';name = ' ' | line 3: name is empty.
          [[repository]];path = '.';exclude = [1] | line 3: exclude must be a list of patterns
          [[repository]];path = '.';include = ['a[b'] | line 3: 'a[b' is not a valid pattern.
          [[repository]];path = '.';[[repository]];path = '.' | line 3: line 1 names
          [[repository]];path = '.';path = '.' | line 3:
          [[repository]];path = ". | line 2:
          ;[repository];path = '.' | line 2: start each repository with [[repository]]
          [[repositories]];path = '.' | line 1: 'repositories' is unknown here
          [[repository]];url = 'pypi:x==1';sha256 = 'abc' | line 3: sha256 must be 64 hexadecimal digits.
          [[repository]];url = 'pypi:x';index = 'host' | line 3: index must be an http:// or https:// URL.
          [[repository]];url = 'https://h/x';pinned = false | line 3: pinned = false reads files on disk
          [[repository]];path = '.';pinned = 'no' | line 3: pinned must be true or false
          [[repository]];path = '.';date_is_guess = true | line 3: date_is_guess needs a date.
          [[repository]];path = '.';description = 'x' | line 3: 'description' is unknown; put it above
          description = 1;[[repository]];path = '.' | line 1: description must be a string
          ; | line 1: there is no [[repository]] table.
          """)
  void reportsAMistakeWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n').getBytes(UTF_8)))
        .isInstanceOf(CensusException.class)
        .hasMessageStartingWith(temp.resolve("corpus.toml") + ", line ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeHoweverItIsSaved(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] saved = (mark + ZOE.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
        assertThat(read(saved).get(0).name()).isEqualTo("zoë");
      }
    }
  }

  @Test
  void aLongManifestKeepsItsDescriptionAndItsLineNumbers() throws IOException {
    StringBuilder text = new StringBuilder("description = 'Many.'\n");
    for (int i = 0; i < 1000; i++) {
      text.append("[[repository]]\nurl = 'pypi:p%s' # %s\n".formatted(i, "x".repeat(150)));
    }
    List<Source> sources = read(text.toString().getBytes(UTF_8));

    assertThat(sources).hasSize(1000).allMatch(source -> "Many.".equals(source.description()));
    assertThat(sources.get(999).origin()).endsWith("line 2000");
    assertThatThrownBy(() -> read((text + "nmae = 1").getBytes(UTF_8)))
        .hasMessageContaining("line 2002: 'nmae'");
    assertThatThrownBy(() -> read((text + "= 1").getBytes(UTF_8)))
        .hasMessageContaining("line 2002: ");
  }

  @Test
  void aDescriptionDoesNotSpeakForOtherSources() throws IOException {
    List<Source> sources = new ArrayList<>(read(ZOE.getBytes(UTF_8)));
    assertThat(Sources.description(sources)).isNull();
    sources.addAll(read(("description = 'A sample.'\n" + ZOE).getBytes(UTF_8)));
    assertThat(Sources.description(sources))
        .isEqualTo("A sample. One other source was counted too.");
  }

  @Test
  void dropsStraySpacesAroundNamesAndLabels() throws IOException {
    Source source =
        read("[[repository]]\npath = '.'\nname = ' a'\nlabel = 'b '".getBytes(UTF_8)).get(0);
    assertThat(List.of(source.name(), source.label())).containsExactly("a", "b");
  }

  @Test
  void refusesToGuessACodePage() {
    assertThatThrownBy(() -> read(ZOE.getBytes(Charset.forName("windows-1252"))))
        .hasMessageEndingWith("line 2: this is not UTF-8; save the file as UTF-8.");
  }

  @Test
  void theStudysManifestIsSound() {
    assertThat(
            Manifest.read(
                Path.of("../docs/study-2021.toml"),
                "study",
                named -> PackageIndex.at("http://127.0.0.1/simple")))
        .hasSize(12)
        .allMatch(source -> source.date() != null && source.location().isGit());
  }
}
