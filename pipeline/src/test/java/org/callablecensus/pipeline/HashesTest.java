package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.junit.jupiter.api.Test;

class HashesTest {
  @Test
  void blobIdsAreGitsBeforeAndAfterTheNativeLibraryLoads() {
    Random random = new Random(1);
    try (ObjectInserter git = new ObjectInserter.Formatter()) {
      for (int size : new int[] {0, 55, (int) Hashes.BYTES_BEFORE_NATIVE + 1, 0, 55, 70_000}) {
        byte[] content = new byte[size];
        random.nextBytes(content);
        assertThat(Hashes.blobId(content)).isEqualTo(git.idFor(Constants.OBJ_BLOB, content).name());
      }
    }
  }
}
