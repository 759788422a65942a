package org.callablecensus.reports.sections;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PythonLayoutTest {
  @Test
  void aLongCallGetsALineForEachArgument() {
    String name = "n".repeat(70);
    assertThat(PythonLayout.call("self.f( 'a, (b', g(1, 2), key=" + name + ", )"))
        .containsExactly("self.f(", "    'a, (b',", "    g(1, 2),", "    key=" + name + ",", ")");
  }

  @Test
  void otherCodeKeepsItsText() {
    assertThat(PythonLayout.call("f(a)(b, c)")).containsExactly("f(a)(b, c)");
    assertThat(PythonLayout.call("hooks[0](key=1)")).containsExactly("hooks[0](key=1)");
  }

  @Test
  void aProtocolGetsALineForEachMember() {
    assertThat(
            PythonLayout.lines("class F(Protocol): a: int; @overload def __call__(self) -> R: ..."))
        .containsExactly(
            "class F(Protocol):",
            "    a: int",
            "    @overload",
            "    def __call__(self) -> R: ...");
  }
}
