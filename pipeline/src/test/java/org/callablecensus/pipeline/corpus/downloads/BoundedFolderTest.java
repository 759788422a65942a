package org.callablecensus.pipeline.corpus.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundedFolderTest {
  @TempDir Path temp;

  private static Path fill(BoundedFolder folder, String key, int bytes) throws IOException {
    try (EntryLease lease = folder.lease(key, "")) {
      lease.change(() -> Fixtures.write(lease.path(), "inner/file", "x".repeat(bytes)));
      return lease.path();
    }
  }

  @Test
  void whatWasUsedLongestAgoGoesFirstAlsoInALaterRun() throws IOException {
    BoundedFolder folder = new BoundedFolder(temp, 25);
    Path a = fill(folder, "a", 10);
    Path b = fill(folder, "b", 10);
    fill(folder, "a", 10);
    Path c = fill(folder, "c", 10);
    assertThat(Stream.of(a, b, c).filter(Files::exists)).containsExactly(a, c);

    Files.setLastModifiedTime(c, FileTime.fromMillis(1_000));
    fill(new BoundedFolder(temp, 25), "b", 10);
    assertThat(Stream.of(a, b, c).filter(Files::exists)).containsExactly(a, b);
  }

  @Test
  void anEntryStaysOnlyWhileItIsInUseIfItIsTooLarge() throws IOException {
    BoundedFolder folder = new BoundedFolder(temp, 5);
    try (EntryLease held = new BoundedFolder(temp, 5).lease("a", "")) {
      assertThat(fill(folder, "a", 10)).isEqualTo(held.path()).exists();
    }
    assertThat(BoundedFolder.sizeOf(temp)).isZero();
  }

  @Test
  void readersThatTakeTurnsShareOneBound() throws IOException {
    List<BoundedFolder> readers =
        Stream.generate(() -> new BoundedFolder(temp, 100)).limit(8).toList();
    for (int entry = 0; entry < 80; entry++) {
      fill(readers.get(entry % readers.size()), "entry" + entry, 10);
    }

    assertThat(BoundedFolder.sizeOf(temp)).isEqualTo(100);
  }
}
