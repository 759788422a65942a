package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random files, judged by git check-attr. Set fuzz.runs and fuzz.seed for a long run. */
class GitAttributesFuzzTest {
  private static final List<String> PATHS =
      List.of(
          "a.py",
          "b.py",
          "a b.py",
          "#.py",
          "x/a.py",
          "x/x/a.py",
          "x/y/b.py",
          "x/y/x/ab.pyi",
          "y/x/a.py",
          "y/A.py");
  private static final List<String> GLOBS =
      List.of(
          "*",
          "**",
          "*.py",
          "a.py",
          "?.py",
          "a*",
          "[ab].py",
          "[!a].py",
          "x",
          "y",
          "*.py*",
          "\\#.py",
          "[[:upper:]]*");
  private static final List<String> NAMES =
      List.of("linguist-vendored", "linguist-generated", "ours", "theirs", "text");

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String any(String... choices) {
    return any(List.of(choices));
  }

  private String several(int most, String between, Supplier<String> part) {
    return Stream.generate(part)
        .limit(1L + random.nextInt(most))
        .collect(Collectors.joining(between));
  }

  private String line() {
    String glob =
        any("", "", "", "/", "!", "#") + several(3, "/", () -> any(GLOBS)) + any("", "", "", "/");
    String pattern =
        any(
            glob,
            glob,
            glob,
            glob,
            '"' + glob + '"',
            "\"\\141 b.py\"",
            "[attr]" + any("ours", "theirs"));
    String states =
        several(
            3,
            any(" ", "\t"),
            () -> any("", "", "", "-", "!") + any(NAMES) + any("", "", "", "=true", "=false"));
    return any("", "", " ") + pattern + any(" ", "\t ") + states + any("", "", "\r");
  }

  @Test
  void marksAsGitDoes(@TempDir Path temp) throws Exception {
    GitRepository repository = GitRepository.create(temp);
    int marked = 0;
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 150); run++) {
      GitAttributes.Builder builder = new GitAttributes.Builder();
      StringBuilder all = new StringBuilder();
      for (String path : List.of(".gitattributes", "x/.gitattributes", "x/y/.gitattributes")) {
        String text = several(8, "\n", this::line);
        Fixtures.write(temp, path, text);
        builder.add(path, text.length(), () -> Files.newInputStream(temp.resolve(path)));
        all.append(path).append(":\n").append(text).append('\n');
      }
      GitAttributes attributes = builder.build("");
      List<String> ours = new ArrayList<>();
      for (String path : PATHS) {
        SourceFile file = attributes.mark("", path, Content.unreadable(""));
        ours.add(path + ": linguist-vendored: " + file.vendored());
        ours.add(path + ": linguist-generated: " + file.generated());
        marked += file.vendored() == null ? 0 : 1;
      }
      Stream<String> command = Stream.of("check-attr", NAMES.get(0), NAMES.get(1), "--");
      String byGit = repository.git(Stream.concat(command, PATHS.stream()).toArray(String[]::new));
      assertThat(ours)
          .as(all.toString())
          .containsExactlyInAnyOrderElementsOf(
              byGit
                  .lines()
                  .filter(line -> line.contains(": linguist-"))
                  .map(
                      line ->
                          line.replace("unspecified", "null")
                              .replace("unset", "false")
                              .replace("set", "true"))
                  .toList());
    }
    assertThat(marked).isPositive();
  }

  @Test
  void takesAnyBytes() throws IOException {
    String[] pieces =
        "\" \\ \\7 \\377 [ ] [: :] - ! * ** / ? \0 \u00ff \r # = ^ ( { [attr] a".split(" ");
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 5_000); run++) {
      byte[] file =
          (several(8, "", () -> any(pieces))
                  + " a\n/z.py linguist-vendored\n"
                  + several(8, "", () -> any(pieces))
                  + " linguist-generated")
              .getBytes(ISO_8859_1);
      GitAttributes.Builder builder = new GitAttributes.Builder();
      builder.add(GitAttributes.FILE, file.length, () -> new ByteArrayInputStream(file));
      assertThat(builder.build("").mark("", "z.py", Content.unreadable("")).vendored())
          .as(new String(file, ISO_8859_1))
          .isTrue();
    }
  }
}
