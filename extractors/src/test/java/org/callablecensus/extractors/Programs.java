package org.callablecensus.extractors;

import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes random programs that CPython 3.11 and later can parse. */
final class Programs {
  /** A capital letter after $ stands for an expression, type, name, target, pattern or block. */
  private static final Map<Character, List<String>> RULES =
      Map.of(
          'N',
          List.of(
              "a",
              "f",
              "self",
              "match",
              "case",
              "type",
              "print",
              "exec",
              "lazy",
              "é",
              "Callable",
              "P"),
          'E',
          List.of(
              "$N",
              "0x1F",
              "1.e-3j",
              "'a\\''",
              "b\"\"\"\n\"\"\"",
              "...",
              "f'{$N($N)!r:>{$N}}'",
              "$N.$N",
              "$N($E, *$N, k=$E)",
              "self.$N($E)",
              "$N[$E:$E, ::]",
              "($E)",
              "($E,)",
              "[$E, *$N]",
              "{$E: $E, **$N}",
              "($E if $E else $E)",
              "($E or $E)",
              "(not $E)",
              "(-$E ** $E)",
              "($E not in $E)",
              "($E | $E)",
              "(lambda $N, *b: $E)",
              "($N := $E)",
              "(yield $E)",
              "[$E for $G in $E if $E]",
              "$N($E async for $G in $E)",
              "(await $N)",
              "(\n$E # c\n)",
              "cast($T, $E)",
              "partial($N, $E)",
              "$T"),
          'T',
          List.of(
              "$N",
              "Callable",
              "'Callable[..., a]'",
              "Callable[[$T, $T], $T]",
              "Callable[$T, $T]",
              "Callable[[*$N], $T]",
              "Concatenate[$T, $T]",
              "Callable[[Arg($T, 'a'), KwArg($T)], $T]",
              "Unpack[$T]",
              "Optional[$T]",
              "Annotated[$T, $E]",
              "$N[$T]",
              "($T | $T)",
              "P.args"),
          'G',
          List.of("$N", "self.$N", "$N[0]", "($G, *$N)", "[$G]"),
          'P',
          List.of(
              "_",
              "-1",
              "'a'",
              "a.b",
              "[$P, *_]",
              "{1: $P}",
              "A($P, k=$P)",
              "($P | $P)",
              "($P as a)"),
          'B',
          List.of(
              "$E",
              "$G = $E",
              "$N = $T",
              "$N: $T = $E",
              "$N += $E; del $G",
              "$G = $E  # type: a",
              "return $E",
              "raise $E from $E",
              "import a.b as $N",
              "from . import $N",
              "from typing import *",
              "global $N",
              "$N = TypeVar('T', bound=$T)",
              "$B\n$B",
              "if $E:>$B<elif $E:>$B<else:>$B<",
              "for $G in $E:>$B<",
              "with ($E as $G, $E):>$B<",
              "try:>$B<except* $E as $N:>$B<",
              "match $E:>case $P if $E:>$B<<",
              "@$E\nasync def $N($N: $T, /, *b: $T, c=$E, **d: $T) -> $T:>$B<",
              "def $N(self, f, *, b: $T):>$B\n$B<",
              "class $N($T):>$B\n$B<",
              "class $N(Protocol):>def __call__(self, b: $T):>$B<<"));

  private static final int LEAVES = 3;

  private final Random random;
  private final StringBuilder out = new StringBuilder();
  private int indent;

  private Programs(Random random) {
    this.random = random;
  }

  static String generate(Random random) {
    Programs program = new Programs(random);
    for (int i = 0; i < 5; i++) {
      program.expand('B', 5);
      program.out.append('\n');
    }
    return program.out.toString();
  }

  private void expand(char symbol, int depth) {
    List<String> choices = RULES.get(symbol);
    String rule = choices.get(random.nextInt(depth > 0 || symbol == 'N' ? choices.size() : LEAVES));
    for (int i = 0; i < rule.length(); i++) {
      char c = rule.charAt(i);
      boolean block =
          symbol == 'B' && (c == '\n' || c == '<' || (c == '>' && rule.charAt(i - 1) == ':'));
      if (c == '$') {
        expand(rule.charAt(++i), depth - 1);
      } else if (block) {
        indent += c == '>' ? 1 : c == '<' ? -1 : 0;
        out.append('\n').append("  ".repeat(indent));
      } else {
        out.append(c);
      }
    }
  }
}
