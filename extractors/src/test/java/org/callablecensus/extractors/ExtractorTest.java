package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.CallableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractorTest {
  private static Extraction extract(String source) {
    return Extractor.extract(source.getBytes(UTF_8));
  }

  private static String outcome(Extraction file) {
    return Repository.spell(file.status()) + ": " + file.message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          x = (1,¶2 ~ line 1, column 5: '(' is never closed
          x = [1¶) ~ line 2, column 1: ')' does not close the '[' on line 1
          x = 1] ~ line 1, column 6: ']' closes nothing
          é = 'a¶b' ~ line 1, column 5: this string is never closed
          x = '''a ~ line 1, column 5: this string is never closed
          x = f'{a' ~ line 1, column 9: this string is never closed
          x = f'a}' ~ line 1, column 8: '}' closes nothing
          x = f'{a:b' ~ line 1, column 11: the string ends inside a replacement field
          if a:¶    b¶  c ~ line 3, column 3: this indentation matches no enclosing block
          a¶  b ~ line 2, column 3: unexpected indentation
          if a:¶b ~ line 2, column 1: unexpected 'b'
          if a: ~ line 1, column 6: unexpected end of input
          x = 1 + ~ line 1, column 8: unexpected end of line
          f(a,,b) ~ line 1, column 5: unexpected ','
          f(a.b=1) ~ line 1, column 3: only a name can stand before this '='
          x = $y ~ line 1, column 5: unexpected '$'
          x = “y” ~ line 1, column 5: unexpected character U+201C
          x = 1 \\ + 2 ~ line 1, column 7: a backslash that does not end its line
          x = [¶<<<<<<< ours¶] ~ line 2, column 1: a marker of a merge conflict
          """)
  void saysWhereAndWhatASyntaxErrorIs(String source, String message) {
    assertThat(outcome(extract(source.replace('¶', '\n')))).isEqualTo("syntax_error: " + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print 'a', b,\nprint\nprint >>f, x\nprint [x for x in y]\nprint not x\nprint `a`, `b`",
        "print = print[0] = print(a, end='')\nprint not in x\nexec 'a' in b, c\nexec(a) in b",
        "x = [a for a in 1, 2 if lambda: a], 0777L, 0xFFl, 1.e5j, ur'a', a <> b",
        "def f((a, b)=(1, 2), *c): raise E, 'a', t\nlambda (a, (b, c)): 0",
        "async = await = nonlocal = 1\n[async for async in await]\nawait(a, b=1)\nNone.True",
        "async def f():\n await (yield)\n await -x\n [a async for a in await b]\nawait = 1",
        "match = case = type = lazy = 1\nmatch[a]: int\nmatch (a), b:\n case case, *match: case",
        "match -a:\n case -1+2j | {'a': b.c, **d} | A(e, f=[_, *g]) as h if (i := j): pass",
        "type A[T: (int, str) = int, *U = *V, **P = [int]] = B\nif a: type type = type",
        "with (a as b, c,): pass\nwith (a, b) as c, (d): pass\nwith (yield): pass",
        "try: pass\nexcept* A as b: pass\ntry: pass\nexcept A, B: pass",
        "x = 1if a else 0x1for 1.or 1_0e+1_0.real, 1..real, a[*b, c:=1, ::], {**a, 1: 2}",
        "f'{a!r:>{b}.{c}} {d=} {e = !s} {f!=g} {{ \\{h} \\N{DASH} {'i'} {f'{j}'} {k:=1}' rf'\\N{a}'",
        "f'''{\n a # comment }\n}''' t'{*a,}{yield}{(lambda: 1)()}'",
        "@a[0].b or c\nclass A(*b, **c): x: yield_ = yield",
        "from . import a\nfrom ....b import (c as d,)\nlazy from e import f\nglobal a, b",
        "if a:\n\tb\n        c\n        \\\n d\n\f\n  # comment\nelse: e;",
        "[*a for a in b], {**a for a in b}, f(*a for a in b), f(a for a in b,)",
        "ｘ = 名前·a = 1\n# no line feed at the end",
        "x = 1\n   "
      })
  void acceptsWhatSomePythonAccepts(String source) {
    assertThat(outcome(extract(source))).isEqualTo("ok: null");
  }

  @ParameterizedTest
  @CsvSource({
    "latin-1-unix, ISO-8859-1, é",
    "iso8859_15, ISO-8859-15, œ",
    "cp1251, windows-1251, я",
    "koi8_r, KOI8-R, я",
    "mac-roman, x-MacRoman, é",
    "cp437, IBM437, é",
    "shift_jis, Shift_JIS, 表",
    "euc_kr, EUC-KR, 한",
    "iso2022_jp, ISO-2022-JP, 表",
    "UTF8, UTF-8, é"
  })
  void honoursACodingDeclaration(String declared, String charset, String name) {
    Repository repository = new Repository();
    String source =
        "#!python\n# -*- coding: "
            + declared
            + " -*-\n"
            + name
            + ": Callable[["
            + name
            + "], None]";
    repository.add("a.py", source.getBytes(Charset.forName(charset)));
    assertThat(repository.rows(CallableRow.class))
        .singleElement()
        .satisfies(row -> assertThat(row.col()).isEqualTo(4))
        .satisfies(row -> assertThat(row.arrow()).isEqualTo("(" + name + ") -> None"));
  }

  @Test
  void findsASignatureCommentWhereverTheTokenWindowEnds() {
    String def = "def f(g):\n  # type: (Callable) -> None\n  pass\n";
    assertThat(Repository.of("a.py", def.repeat(2_000)).rows(CallableRow.class)).hasSize(2_000);
  }

  @Test
  void saysWhyBytesAreNoText() {
    assertThat(outcome(extract("# coding: uft-8\n")))
        .isEqualTo("undecodable: line 1, column 11: unknown encoding 'uft-8'");
    assertThat(outcome(Extractor.extract("# coding: utf-8\nx = 'é'".getBytes(ISO_8859_1))))
        .isEqualTo("undecodable: line 2, column 6: byte 0xE9 is not valid UTF-8");
    assertThat(outcome(Extractor.extract("x = 1".getBytes(StandardCharsets.UTF_16LE))))
        .startsWith("undecodable: line 1, column 2: a NUL byte");
    assertThat(outcome(extract("x = 1\n# coding: uft-8\n"))).isEqualTo("ok: null");
  }

  @Test
  void notesAGuessedEncoding() {
    assertThat(outcome(Extractor.extract("# coding: koi8_t\nx = 'é'".getBytes(ISO_8859_1))))
        .isEqualTo("ok: Java cannot decode koi8_t; read as Latin-1");
    assertThat(outcome(Extractor.extract("x = 'é'".getBytes(ISO_8859_1))))
        .isEqualTo("ok: not UTF-8 and no coding is declared; read as Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# coding: utf-8\n# caf\351\n",
        "# coding: ascii\nx = '#'  # \223quoted\224\r",
        "# coding: shift_jis\n# \203\n",
        "\357\273\277# \377\n",
        "# caf\351\ncaf\303\251 = 1\n",
        "# \0\n"
      })
  void aStrayByteInACommentCostsNothing(String head) {
    Repository repository = new Repository();
    Extraction file = repository.add("a.py", (head + "f: Callable\n").getBytes(ISO_8859_1));
    assertThat(outcome(file)).startsWith("ok: ").doesNotEndWith("null");
    assertThat(repository.rows(CallableRow.class)).hasSize(1);
  }

  @Test
  void countsLines() {
    assertThat(Stream.of("", "a", "a\n", "a\r\n\r\nb", "a\rb\r").map(s -> extract(s).lines()))
        .containsExactly(0, 1, 1, 3, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          true ~ Generated by the protocol buffer compiler.  DO NOT EDIT!
          true ~ This file was automatically generated by SWIG.
          true ~ @generated
          true ~ Generated by Django 3.2 on 2021-01-01
          true ~ *** WARNING: AUTOGENERATED! EDITS ARE LOST ***
          true ~ The contents of this file are automatically written by¶# a tool.
          false ~ The list __all__ is automatically written by a tool. Do not modify it.
          false ~ Tests for the code generated by the compiler.
          false ~ Not all values are present in this¶# autogenerated file.
          false ~ Do not edit without a review.
          """)
  void recognizesAGeneratedHeader(boolean generated, String comment) {
    assertThat(extract("# " + comment.replace('¶', '\n') + "\nimport a\n").generated())
        .isEqualTo(generated);
    assertThat(extract("import a\n# " + comment + "\n").generated()).isFalse();
  }

  @Test
  void aWrappedSentenceIsNoGeneratedHeader() {
    assertThat(extract("'''Helps the wrappers\ngenerated by a decorator.'''\n").generated())
        .isFalse();
    assertThat(extract("'''\ngenerated by a tool\n'''\n").generated()).isTrue();
    assertThat(extract("#!/usr/bin/python\n# generated by a tool\n").generated()).isTrue();
  }

  @Test
  void aFewImportsAreTrivial() {
    assertThat(extract("'Docs.'\nfrom .a import *\n__version__ = '1'\n").trivial()).isTrue();
    assertThat(extract("__version__: str\n").trivial()).isTrue();
    assertThat(extract("def run(job): return job()\n").trivial()).isFalse();
  }
}
