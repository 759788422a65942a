package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.rows.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Short and seeded by default. For a long run, set fuzz.runs and fuzz.seed, and fuzz.python to the
 * interpreter that judges what must be accepted.
 */
@ExtendWith(OnOneDeepStack.class)
class FuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 1_500);

  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          ":",
          ";",
          "=",
          "*",
          "**",
          "->",
          "|",
          "...",
          ".",
          "\\",
          "\\\n",
          "\n",
          "\n    ",
          "\t",
          "\f",
          "\r",
          " ",
          "'",
          "\"",
          "'''",
          "f'{",
          "!r",
          "#",
          "# type: ",
          "`",
          "1",
          "0x",
          "e",
          "é",
          "@",
          "/",
          " if ",
          " for ",
          " in ",
          "not ",
          "async ",
          "await ",
          "lambda ",
          "print ",
          "match ",
          "type ",
          " as ",
          "Callable",
          "self");

  /** Prints the name of each file in a folder that this Python parses. */
  private static final String JUDGE =
      """
      import ast, os, sys, warnings
      warnings.simplefilter("ignore")
      for name in os.listdir(sys.argv[1]):
          try:
              with open(os.path.join(sys.argv[1], name), "rb") as file:
                  ast.parse(file.read())
              print(name)
          except (SyntaxError, ValueError, TypeError):
              pass
      """;

  private final Random random = new Random(Long.getLong("fuzz.seed", 677));

  @Test
  void generatedProgramsAreAcceptedAndClassified() {
    int rows = 0;
    for (int run = 0; run < RUNS; run++) {
      String program = Programs.generate(random);
      Repository repository = new Repository();
      Extraction file = repository.add("a.py", program.getBytes(UTF_8));
      assertThat(file.status()).as("%s%n%s", file.message(), program).isEqualTo(FileStatus.OK);
      rows += repository.rows(Row.class).size();
    }
    assertThat(rows).isGreaterThan(RUNS);
  }

  @Test
  void aMutantIsRejectedOnlyIfCPythonRejectsIt(@TempDir Path rejected) throws Exception {
    List<String> seeds = seeds();
    for (int run = 0; run < RUNS; run++) {
      String seed =
          run % 2 == 0 ? Programs.generate(random) : seeds.get(random.nextInt(seeds.size()));
      String mutant = mutate(seed);
      Repository repository = new Repository();
      Extraction file = repository.add("a.py", mutant.getBytes(UTF_8));
      assertThat(file.status())
          .as("%s%n%s", file.message(), mutant)
          .isNotEqualTo(FileStatus.INTERNAL_ERROR);
      if (file.status() == FileStatus.OK) {
        assertThat(repository.rows(Row.class)).as(mutant).doesNotContainNull();
      } else {
        Files.write(rejected.resolve(run + ".py"), mutant.getBytes(UTF_8));
      }
    }
    for (String name : acceptedByCPython(rejected)) {
      byte[] mutant = Files.readAllBytes(rejected.resolve(name));
      assertThat(Extractor.extract(mutant).message()).as(new String(mutant, UTF_8)).isNull();
    }
  }

  @Test
  void aMutantSnippetIsSpelledOrRefusedWithAPlace() {
    List<String> seeds =
        List.of(
            "async (int, dict[str, (A) -> B], **P) -> (() -> C) | None",
            "(int, a: '(b: B) -> C' = ..., /, *r: *Ts, k: (*, j: J) -> K, **o: O) -> R",
            "x: Callable[[Arg(int, name='a'), 'Callable[..., B]', *Ts], R] = 1",
            "@overload\ndef f(a: 'A', /, *b, c=1) -> R",
            "class F(Protocol): n: int; @overload def __call__(self, *a: P.args) -> R: ...");
    for (int run = 0; run < RUNS; run++) {
      String mutant = mutate(seeds.get(run % seeds.size()));
      try {
        assertThat(Speller.spell(mutant)).as(mutant).hasSameSizeAs(Speller.proposals());
      } catch (SpellingException e) {
        assertThat(e.col()).as(mutant).isBetween(1, mutant.length() + 1);
      } catch (RuntimeException e) {
        throw new AssertionError(mutant, e);
      }
    }
  }

  private static List<String> seeds() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (Path root : List.of(CasesTest.CASES, Path.of("../sample-corpus"))) {
      for (Path file : CasesTest.pythonFiles(root)) {
        seeds.add(new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return seeds;
  }

  private String mutate(String seed) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  private static List<String> acceptedByCPython(Path folder)
      throws IOException, InterruptedException {
    String python = System.getProperty("fuzz.python", "python3");
    Process judge;
    try {
      judge =
          new ProcessBuilder(python, "-c", JUDGE, folder.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort("There is no " + python + " to compare with.");
    }
    String output = new String(judge.getInputStream().readAllBytes(), UTF_8);
    assertThat(judge.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
