package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReceiptTest {
  @Test
  void theReleasedConstructorGivesTheFirstGroup() {
    assertThat(new Receipt(List.of(), 2, 3)).isEqualTo(new Receipt(List.of(), 2, 3, 0));
  }
}
