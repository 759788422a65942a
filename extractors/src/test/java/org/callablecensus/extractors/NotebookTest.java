package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.callablecensus.extractors.notebook.Notebook;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotebookTest {
  private static String json(String metadata, String... cells) {
    return Arrays.stream(cells)
        .map(cell -> new String(JsonStringEncoder.getInstance().quoteAsString(cell)))
        .map(cell -> "{\"cell_type\": \"code\", \"source\": \"" + cell + "\"}")
        .collect(Collectors.joining(",", "{\"cells\": [", "], \"metadata\": " + metadata + "}"));
  }

  private static String code(String json) {
    SourceText source = Notebook.of(json.getBytes(UTF_8)).source();
    return source.text(0, source.length());
  }

  private static String outcome(byte[] content) {
    Extraction file = Extractor.extractNotebook(content);
    return Repository.spell(file.status()) + ": " + file.message();
  }

  private static String outcome(String json) {
    return outcome(json.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          %load_ext autoreload¶!ls 'it¶x = 1 ~ ¶¶x = 1
          !pip install \\¶  attrs (¶x ~ ¶¶x
          r = %timeit f(a,¶   b)¶!echo (¶x ~ r = ...¶¶¶x
          len?¶??np.load¶np.*load*?  # help¶x ~ ¶¶¶x
          for a in b:  # each¶    !echo {a}¶    %time f(a)¶x ~ for a in b:  # each¶    pass¶¶x
          a, b = !ls¶c: int = %timeit -o f() ~ a, b = ...¶c: int = ...
          pip install attrs¶cd ..¶x ~ ¶¶x
          ¶#@title Set up¶%%bash¶if [ x ~ ¶¶¶
          %%sql¶SELECT 1 ~ ¶
          %%writefile a.yaml¶a: b: c ~ ¶
          %%writefile a.py¶f(x) ~ ¶f(x)
          %%capture out¶%%time¶!ls¶f(x) ~ ¶¶¶f(x)
          `  x = 1¶  y` ~ if ...:¶  x = 1¶  y
          >>> if a:¶...     b ~ `   \fif a:¶   \f    b`
          x = 1¶>>> y = 2 ~ x = 1¶   \fy = 2
          if a:¶...     b ~ if a:¶   \f    b
          In [9]: x¶In [10]: !ls¶In [11]: y ~ `       \fx¶¶        \fy`
          %%capture¶%%bash¶if [ x ~ ¶¶
          found["a=!b"] = !ls¶f(k=1).x = %pwd ~ found["a=!b"] = ...¶f(k=1).x = ...
          ls *.csv¶cd /¶cd -¶rm -rf *¶cd {home}¶pushd C:\\x¶x ~ ¶¶¶¶¶¶x
          """)
  void blanksWhatIsNotPython(String cell, String python) {
    String json = json("{}", cell.replace('¶', '\n'));
    assertThat(code(json)).isEqualTo(python.replace('¶', '\n') + '\n');
    assertThat(outcome(json)).isEqualTo("ok: null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = ('%s'\n  % y\n  != z)",
        "x = 'a' \\\n  % y",
        "x = '''what?\n%time\n!ls\n'''",
        "x = 'why?'  # or not?",
        "x = 'a=!b'\ny  # z = !ls\n# z = !ls\nls = (1,\n 2)\nrun (a,\n b)\ncopy *= 2",
        "x = y % z\nx %= y\nx != y\ntime - start\nrun if a else b\nenv /= 2",
        "r = await f()\nawait g(r)\nasync with a as b:\n  async for c in b: pass"
      })
  void leavesPythonAlone(String cell) {
    assertThat(code(json("{}", cell))).isEqualTo(cell + '\n');
    assertThat(outcome(json("{}", cell))).isEqualTo("ok: null");
  }

  @Test
  void readsPlainTextWhereItIsPython() {
    String json =
        json("{\"language_info\": {\"name\": \"plaintext\"}}", "x = 1", "Some notes, no code.");
    assertThat(code(json)).isEqualTo("x = 1\n");
    String cell =
        "{'cell_type': 'code', 'source': '%s', 'metadata': {'vscode': {'languageId': 'plaintext'}}}";
    json = "{'cells': [" + cell.formatted("Some notes.") + ", " + cell.formatted("y = 2") + "]}";
    assertThat(code(json.replace('\'', '"'))).isEqualTo("y = 2\n");
  }

  @Test
  void theInputsOfAMarimoCellAreNoCallbacks() {
    String source =
        """
        import marimo as mo
        book = mo.App(width="full")
        @book.cell(hide_code=True)
        async def _(area, Callable, hook: "Callable[[], None]"):
            def apply(f: Callable): f(area(2), hook())
        @book.function
        def real(g): g()
        """;
    Repository repository = Repository.of("a.py", source);
    assertThat(repository.rows(CallbackRow.class))
        .extracting(CallbackRow::name)
        .containsExactlyInAnyOrder("f", "g");
    assertThat(repository.rows(CallableRow.class)).hasSize(2);
  }

  @Test
  void errorsNameTheCell() {
    assertThat(outcome(json("{}", " a\r\n b", "", "%ls\nx = [1\n)")))
        .isEqualTo(
            "syntax_error: cell 3, line 3, column 1: ')' does not close the '[' on cell 3, line 2");
    for (String open : List.of("int(", "if a:  # then")) {
      assertThat(outcome(json("{}", "a", open, "import b")))
          .matches(
              "syntax_error: cell 2, line 1, column \\d+: the cell ends in the middle of a statement");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          {'kernelspec': {'name': 'ir', 'display_name': 'R'}} ~ ok: its kernel is ir, so no cell is read
          {'language_info': {'name': 'julia'}} ~ ok: its kernel is julia, so no cell is read
          {'kernelspec': {'name': 'r', 'language': 'Python'}} ~ ok: null
          {'kernelspec': {'name': 'my-env'}, 'colab': {'provenance': []}} ~ ok: null
          null ~ ok: null
          """)
  void readsOnlyPythonKernels(String metadata, String outcome) {
    String json = json(metadata.replace('\'', '"'), "x <- 1");
    assertThat(outcome(json)).isEqualTo(outcome);
    assertThat(code(json).isEmpty()).isEqualTo(outcome.contains("kernel"));
  }

  @Test
  void readsTheLayoutsOfOtherVersionsAndEditors() {
    String old =
        """
        {"worksheets": [{"cells": [{"cell_type": "heading", "source": ["$"]},
          {"input": ["a\\n", "b"], "outputs": [{"x": NaN}], "cell_type": "Code "},
          {"cell_type": "code", "input": "$", "metadata": {"vscode": {"languageId": "sql"}}}]}]}
        """;
    assertThat(code(old)).isEqualTo("a\nb\n");
    assertThat(code(old.replace("a\\n", "a"))).isEqualTo("a\nb\n");
    assertThat(Notebook.of(old.getBytes(UTF_8)).source().cells().describe(2))
        .isEqualTo("cell 2, line 2");
    assertThat(code(json("{\"application/vnd.databricks.v1+notebook\": {}}", "%md\nA b", "c")))
        .isEqualTo("\n\nc\n");
    String accents = json("{}", "é = 1");
    assertThat(outcome('\uFEFF' + accents)).isEqualTo("ok: null");
    assertThat(outcome(accents.getBytes(UTF_16))).isEqualTo("ok: null");
    assertThat(outcome(accents.getBytes(ISO_8859_1)))
        .isEqualTo("ok: not UTF-8; read as Windows-1252");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          [] ~ line 1, column 2: not a notebook: it must be a JSON object
          {} ~ line 1, column 3: not a notebook: it has no list of cells
          {"cells": [ ~ line 1, column 12: not a notebook: its JSON is cut short
          {"cells": [{"source": 1}]} ~ line 1, column 24: not a notebook: the source of cell 1 is no text
          {"cells": [{}]} ~ line 1, column 14: not a notebook: cell 1 has no cell_type
          {"cells": [{"cell_type": "cod", "outputs": []}]} ~ line 1, column 47: not a notebook: cell 1 has the unknown cell_type 'cod'
          {"cells": []} {} ~ line 1, column 16: not a notebook: text follows its end
          """)
  void saysWhyJsonIsNoNotebook(String json, String message) {
    assertThat(outcome(json)).isEqualTo("syntax_error: " + message);
  }

  @Test
  @ExtendWith(OnOneDeepStack.class)
  void noMutantBreaksTheReader() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    List<String> pieces =
        List.of(
            "%",
            "%%",
            "!",
            "?",
            "\\",
            "\n",
            "\r",
            " ",
            "\t",
            "'",
            "'''",
            "\"",
            "(",
            ")",
            "#",
            ":",
            "=",
            "x",
            "time",
            "if a:\n ",
            ">>> ",
            "é",
            "\0",
            "\ud800",
            "pip ",
            "\f",
            "\u2028");
    int accepted = 0;
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 3_000); run++) {
      String cell =
          random
              .ints(random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      byte[] content = json("{}", cell, "last").getBytes(UTF_8);
      SourceText source = Notebook.of(content).source();
      assertThat(source.cells().describe(source.lines())).as(cell).isEqualTo("cell 2, line 1");
      if (random.nextBoolean()) {
        content[random.nextInt(content.length)] = (byte) random.nextInt(256);
      }
      Extraction file = Extractor.extractNotebook(content);
      assertThat(file.status()).as(file.message()).isIn(FileStatus.OK, FileStatus.SYNTAX_ERROR);
      accepted += file.status() == FileStatus.OK ? 1 : 0;
    }
    assertThat(accepted).isPositive();
  }
}
