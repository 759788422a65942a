package org.callablecensus.extractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellerTest {
  private static String spell(String text, String proposal) throws SpellingException {
    Spelling spelling = Speller.spell(text).get(Speller.proposals().indexOf(proposal));
    assertThat(spelling.text() == null).isEqualTo(spelling.obstacle() != null);
    return spelling.text() == null ? "none" : spelling.text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          callable ~ none
          extended ~ Callable[[int, DefaultArg(str, 'b')], R]
          unpack ~ none
          protocol ~ class F(Protocol): def __call__(self, a: int, /, b: str = ...) -> R: ...
          function ~ def F(a: int, /, b: str = ...) -> R: ...
          shorthand ~ none
          def_style ~ (a: int, /, b: str = ...) -> R
          xor ~ (a: int, /, b: str = ...) -> R
          hybrid ~ (int, b: str = ...) -> R
          mixed ~ (int, b: str = ...) -> R
          """)
  void spellsOneDefInEveryProposal(String proposal, String expected) throws SpellingException {
    assertThat(spell("def f(a: int, /, b: str = 'x') -> R", proposal)).isEqualTo(expected);
  }

  @Test
  void aStatementInsideAnotherTypeSaysWhatToSpellInstead() throws SpellingException {
    assertThat(Speller.spell("Callable[[], R] | None"))
        .contains(
            new Spelling(
                "protocol",
                null,
                "it needs a name to stand inside another type; spell the callable alone"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Callable ~ shorthand ~ (...) -> Any
          typing.Callable ~ callable ~ Callable
          Callable[[], Awaitable[R]] ~ shorthand ~ async () -> R
          Callable[[], 'Awaitable[R]'] ~ shorthand ~ async () -> 'R'
          Callable[[], Coroutine[Any, Any, R]] ~ shorthand ~ () -> Coroutine[Any, Any, R]
          Callable[[Callable[P, R] | None], Callable[..., A | B]] ~ shorthand ~ (((**P) -> R) | None) -> (...) -> A | B
          Callable[[Optional['Callable[[], X]']], R] ~ shorthand ~ (Optional['() -> X']) -> R
          Callable[[Literal['Callable']], R] ~ shorthand ~ (Literal['Callable']) -> R
          Callable[[Callable[Concatenate[A, ...], B]], R] ~ shorthand ~ (Callable[Concatenate[A, ...], B]) -> R
          Callable[Concatenate[int, ...], R] ~ shorthand ~ none
          Callable[Concatenate[int, ...], R] ~ hybrid ~ (int, *args: Any, **kwargs: Any) -> R
          Callable[Concatenate[int, P], R] ~ def_style ~ (_0: int, /, *args: P.args, **kwargs: P.kwargs) -> R
          Callable[Concatenate[int, P], R] ~ xor ~ (int, **P) -> R
          Callable[[int, Unpack[Ts]], R] ~ callable ~ Callable[[int, *Ts], R]
          Callable[[int, *Ts, str], R] ~ function ~ def F(_0: int, /, *args: *tuple[*Ts, str]) -> R: ...
          Callable[[int, DefaultArg(str)], R] ~ hybrid ~ (int, str = ...) -> R
          Callable[[int, DefaultArg(str)], R] ~ mixed ~ (int, _: str = ..., /) -> R
          Callable[[Arg('x', int), OptArg('y', str), StarArg(bytes)], R] ~ hybrid ~ (x: int, y: str = ..., *args: bytes) -> R
          Callable[[NamedArg(name='k', type=int), KwArg()], R] ~ def_style ~ (*, k: int, **kwargs: Any) -> R
          Callable[[int, Unpack[SomeTypedDict]], R] ~ unpack ~ Callable[[int, Unpack[SomeTypedDict]], R]
          Callable[[int, Unpack[SomeTypedDict]], R] ~ shorthand ~ none
          def f(*, b: B, **k: T) -> R: ~ unpack ~ Callable[[Unpack[K]], R]; class K(TypedDict, extra_items=T): b: B
          def f(a: A, /, *rest: B) -> R: ~ shorthand ~ (A, *tuple[B, ...]) -> R
          def f(a: A, /, *rest: B) -> R: ~ callable ~ Callable[[A, *tuple[B, ...]], R]
          Callable[[*tuple[A, B]], R] ~ shorthand ~ (A, B) -> R
          def f(a: A, /, *, b: B, c: C = 1) -> R: ~ unpack ~ Callable[[A, Unpack[K]], R]; class K(TypedDict, closed=True): b: B; c: NotRequired[C]
          def f(a: A = 1, /, *, b: B) -> R: ... ~ unpack ~ none
          async def f(__a: A) -> R ~ shorthand ~ async (A) -> R
          async def f(__a: A) -> R ~ callable ~ Callable[[A], Awaitable[R]]
          def f(self: int) -> R ~ protocol ~ class F(Protocol): def __call__(_self, self: int) -> R: ...
          Callable[[Literal['a  b']], R] ~ shorthand ~ (Literal['a  b']) -> R
          def run(self, *args, **kwargs) ~ shorthand ~ (...) -> Any
          class F(Protocol): def __call__(self, a: int, /) -> R: ... ~ shorthand ~ (int) -> R
          class F(Protocol): n: int; def __call__(self) -> R: ... ~ hybrid ~ none
          (int,) -> X ~ callable ~ Callable[[int], X]
          (...,) -> X ~ callable ~ Callable[..., X]
          (int, **P,) -> X ~ callable ~ Callable[Concatenate[int, P], X]
          async (*Ts) -> () -> A | B ~ callable ~ Callable[[*Ts], Awaitable[Callable[[], A | B]]]
          A | ((B) -> C) ~ callable ~ A | Callable[[B], C]
          A | ((B) -> C) ~ protocol ~ none
          ((A) -> B) ~ callable ~ Callable[[A], B]
          Handler: TypeAlias = dict[str, Callable[[A], B]] ~ shorthand ~ dict[str, (A) -> B]
          (int, b: str = ...) -> R ~ function ~ def F(_0: int, /, b: str = ...) -> R: ...
          (int, _: str = ..., /) -> R ~ hybrid ~ (int, str = ...) -> R
          (_0: int, /, *args: P.args, **kwargs: P.kwargs) -> R ~ callable ~ Callable[Concatenate[int, P], R]
          (a: int, **P) -> R ~ def_style ~ (a: int, *args: P.args, **kwargs: P.kwargs) -> R
          (*Ts, int, k: str) -> R ~ def_style ~ (*args: *tuple[*Ts, int], k: str) -> R
          ((a: A) -> B) -> R ~ shorthand ~ (Callable[[Arg(A, 'a')], B]) -> R
          'list[(a: A, /) -> B]' ~ callable ~ list[Callable[[A], B]]
          (Literal['() -> A'], Annotated['() -> B', '() -> C']) -> R ~ callable ~ Callable[[Literal['() -> A'], Annotated['Callable[[], B]', '() -> C']], R]
          def f(*a, args: A, **k) ~ hybrid ~ (*args_: Any, args: A, **kwargs: Any) -> Any
          on_done: Callable[[], None] = None ~ shorthand ~ () -> None
          """)
  void spells(String text, String proposal, String expected) throws SpellingException {
    assertThat(spell(text, proposal)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          def f(*a: P.args, k: K, **b: P.kwargs) ~ a keyword-only parameter between P.args and P.kwargs
          Callable[[VarArg(P.args), NamedArg(K, 'k'), KwArg(P.kwargs)], R] ~ a keyword-only parameter between P.args and P.kwargs
          (*, k: K, **P) -> R ~ a keyword-only parameter between P.args and P.kwargs
          def f(*a: P.args) ~ P.args or P.kwargs outside the pair *args: P.args, **kwargs: P.kwargs
          def f(*a: P.args, **b: Q.kwargs) ~ P.args or P.kwargs outside the pair *args: P.args, **kwargs: P.kwargs
          Callable[[*Ts, *tuple[int, ...]], R] ~ two parameters that take the same open-ended arguments
          (*Ts, **P) -> R ~ two parameters that take the same open-ended arguments
          def f(a, __b) ~ a positional-only parameter after a named one
          Callable[[Unpack[SomeTypedDict], int], R] ~ parameters in this order
          (int = ..., str) -> R ~ a required positional parameter after one with a default
          (*Ts, str = ...) -> R ~ a default after an unpacked tuple or TypeVarTuple
          def f(a, *, a) ~ two parameters of one name
          class K(TypedDict): a: A¶def f(a, **k: Unpack[K]) ~ a key of an unpacked TypedDict that is also a parameter's name
          """)
  void noProposalSpellsWhatIsForbidden(String text, String what) throws SpellingException {
    assertThat(Speller.spell(text.replace('¶', '\n')))
        .extracting(Spelling::text, Spelling::obstacle)
        .containsOnly(tuple(null, "the typing specification forbids " + what));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          {async}def ({parameters}) -> {returns} ~ async def ((def () -> A) | None) -> B
          ({parameters}) => {returns} ~ ((() => A) | None) => Awaitable[B]
          """)
  void spellsAndReadsBackACustomProposal(String template, String expected)
      throws SpellingException {
    String callable = "Callable[[Callable[[], A] | None], Awaitable[B]]";
    List<CustomProposal> own =
        List.of(new CustomProposal("own", null, "shorthand", template, List.of()));
    assertThat(Speller.spell(callable, own)).last().extracting(Spelling::text).isEqualTo(expected);
    assertThat(Speller.spell(expected, own).get(0).text()).isEqualTo(callable);
  }

  @Test
  void aCustomProposalLeavesOutFeaturesAndNeedlessParentheses() throws SpellingException {
    List<CustomProposal> own =
        List.of(
            new CustomProposal(
                "own", null, "hybrid", "{{{parameters}: {returns}}}", List.of("paramspec")));
    assertThat(Speller.spell("((a: A) -> B) | None", own))
        .contains(new Spelling("own", "{a: A: B} | None", null));
    assertThat(Speller.spell("(**P) -> B", own))
        .contains(new Spelling("own", null, "it has no way to write a ParamSpec"));
  }

  @Test
  void readsBackAProtocolWithOverloadsAndMembers() throws SpellingException {
    String line =
        spell(
            """
                from typing import Protocol as Interface
                class Lookup(Interface):
                    hits: int
                    @overload
                    def __call__(self, key: int, /) -> int: ...
                    @overload
                    async def __call__(self, *, key: str) -> str:
                        "Looks it up."
            """,
            "protocol");
    assertThat(line)
        .isEqualTo(
            "class F(Protocol): hits: int; @overload def __call__(self, key: int, /) -> int: ...;"
                + " @overload async def __call__(self, *, key: str) -> str: ...");
    assertThat(spell(line, "protocol")).isEqualTo(line);
    assertThat(spell(line, "function")).isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          (,) -> X ~ 2 ~ a comma needs a parameter before it
          int -> X ~ 5 ~ the parameters before an arrow need parentheses
          (int, ...) -> X ~ 7 ~ '...' must be the only parameter
          (..., int) -> X ~ 2 ~ '...' must be the only parameter
          A | (B) -> C ~ 9 ~ an arrow inside a union needs parentheses around it
          (**P, int) -> X ~ 2 ~ a ParamSpec must be the last parameter
          (*, int) -> X ~ 2 ~ a parameter with a name must follow '*'
          (a: A, *b: B, /) -> X ~ 15 ~ '/' must follow the positional-only parameters
          (a: ) -> X ~ 5 ~ a type is missing here
          (*a: A = ...) -> X ~ 8 ~ unexpected '='
          (a: A B) -> X ~ 7 ~ unexpected 'B'
          () -> ... ~ 1 ~ a result must be one type: no '...', list or unpacked tuple
          (int) -> ~ 9 ~ a type is missing here
          (int -> X ~ 1 ~ '(' is never closed
          (int str) -> X ~ 6 ~ unexpected 'str'
          () -> A, B ~ 8 ~ unexpected ','
          list[int] ~ 1 ~ expected a Callable, an arrow, a def or a protocol class
          `` ~ 1 ~ expected a Callable, an arrow, a def or a protocol class
          class A: pass ~ 1 ~ a callback protocol lists Protocol as a base and defines __call__
          """)
  void pointsAtMistakes(String text, int col, String reason) {
    assertThatThrownBy(() -> Speller.spell(text))
        .hasMessage(reason)
        .isInstanceOfSatisfying(SpellingException.class, e -> assertThat(e.col()).isEqualTo(col));
  }
}
