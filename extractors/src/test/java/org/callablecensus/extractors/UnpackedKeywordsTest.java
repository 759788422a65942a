package org.callablecensus.extractors;

import static org.assertj.core.api.Assertions.assertThat;

import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Compatibility;
import org.callablecensus.extractors.signatures.Type;
import org.callablecensus.extractors.signatures.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnpackedKeywordsTest {
  private static final String DICTS =
      """
      class Open(TypedDict, total=False): a: int
      class Shut(TypedDict, total=False, closed=True): a: int
      class Extra(TypedDict, total=False, extra_items=int): a: int
      """;

  private static CallableType function(String parameters) {
    return ((Type.Nested) Speller.read(DICTS + "def f(" + parameters + ")")).callable();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          **k: Unpack[Open] ~ **k: int ~ NO
          **k: Unpack[Shut] ~ **k: int ~ NO
          **k: Unpack[Extra] ~ **k: int ~ YES
          **k: Unpack[Elsewhere] ~ **k: int ~ UNKNOWN
          *a, **k ~ **k: int ~ YES
          **k: int ~ **k: Unpack[Open] ~ YES
          **k: Unpack[Open] ~ **k: Unpack[Open] ~ YES
          *, a: int = 1 ~ **k: Unpack[Open] ~ NO
          **k: Unpack[Open] ~ *, a: int ~ YES
          **k: Unpack[Shut] ~ *, b: int ~ NO
          **k: Unpack[Extra] ~ *, b: int ~ YES
          **k: Unpack[Open] ~ *a, **k ~ YES
          """)
  void aFunctionServesADeclaration(String offered, String declared, Verdict expected) {
    assertThat(Compatibility.of(function(offered), function(declared))).isEqualTo(expected);
  }
}
