package org.callablecensus.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchIdTest {
  private static final BatchId FIRST = new BatchId("plan", 0, 2, 0, 2);
  private static final BatchId SECOND = new BatchId("plan", 0, 2, 1, 2);
  private static final BatchId OF_OTHER_GROUP = new BatchId("plan", 1, 2, 0, 1);

  @Test
  void aBatchOrGroupThatWasLostOrDoubledIsNoticed() throws IOException {
    BatchId.checkComplete(List.of(OF_OTHER_GROUP, SECOND, FIRST));

    assertThatThrownBy(() -> BatchId.checkComplete(List.of(FIRST, OF_OTHER_GROUP)))
        .hasMessage("the batches [0] of group 0 arrived, not [0, 1]");
    assertThatThrownBy(() -> BatchId.checkComplete(List.of(FIRST, FIRST, OF_OTHER_GROUP)))
        .hasMessage("the batches [0, 0] of group 0 arrived, not [0, 1]");
    assertThatThrownBy(() -> BatchId.checkComplete(List.of(FIRST, SECOND)))
        .hasMessage("no rows of group 1 arrived");
  }
}
