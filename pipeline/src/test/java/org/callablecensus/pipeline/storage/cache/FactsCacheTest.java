package org.callablecensus.pipeline.storage.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactsCacheTest {
  @TempDir Path folder;

  private static String blob(int n) {
    return "%040x".formatted(n);
  }

  private static byte[] entry(int n) {
    byte[] entry = new byte[100];
    Arrays.fill(entry, (byte) n);
    return entry;
  }

  private void put(long limit, int... entries) throws IOException {
    CacheWriter writer = new CacheWriter(folder, "v1", limit);
    for (int n : entries) {
      writer.put(blob(n), entry(n));
    }
    writer.finish();
  }

  private byte[] get(String version, int n) throws IOException {
    try (FactsCache cache = FactsCache.open(folder, version)) {
      return cache.get(blob(n));
    }
  }

  @Test
  void givesBackWhatThisVersionPutIn() throws IOException {
    put(1000, 1, 2);
    put(1000, 3);

    assertThat(get("v1", 2)).isEqualTo(entry(2));
    assertThat(get("v1", 3)).isEqualTo(entry(3));
    assertThat(get("v1", 4)).isNull();
    assertThat(get("v2", 2)).isNull();
  }

  @Test
  void noDamageGivesAWrongEntry() throws IOException {
    put(1000, 2, 3);
    Path file = Folders.list(folder).get(0);
    byte[] sound = Files.readAllBytes(file);
    for (int at = 0; at < sound.length; at++) {
      for (int bit : new int[] {0x01, 0x80}) {
        byte[] flipped = sound.clone();
        flipped[at] = (byte) (flipped[at] ^ bit);
        for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(sound, at)}) {
          Files.write(file, damaged);
          assertThat(get("v1", 2)).isIn(entry(2), null);
          assertThat(get("v1", 3)).isIn(entry(3), null);
        }
      }
    }
  }

  @Test
  void evictsWhatWasUsedLongestAgo() throws IOException {
    put(300, 1);
    put(300, 2);
    for (Path file : Folders.list(folder)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    get("v1", 1);
    put(300, 3);

    assertThat(get("v1", 1)).isNotNull();
    assertThat(get("v1", 2)).isNull();
    assertThat(get("v1", 3)).isNotNull();
  }

  @Test
  void keepsWhatFitsOfARunThatIsLargerThanTheCache() throws IOException {
    put(300, 1, 2, 3, 4);

    assertThat(Files.size(Folders.list(folder).get(0))).isBetween(200L, 300L);
  }

  @Test
  void anEntryThatAnotherRunEvictsIsAMiss() throws IOException {
    put(1000, 1);
    try (FactsCache cache = FactsCache.open(folder, "v1")) {
      put(0);
      assertThat(cache.get(blob(1))).isNull();
    }
  }

  @Test
  void theVersionFollowsTheCodeAndTheLayout() throws IOException {
    String before = FactsVersion.of(Fixtures.write(folder, "a/A.class", "1"), 1);

    assertThat(FactsVersion.of(folder, 1)).isEqualTo(before);
    assertThat(FactsVersion.of(folder, 2)).isNotEqualTo(before);
    assertThat(FactsVersion.of(Fixtures.write(folder, "a/A.class", "2"), 1)).isNotEqualTo(before);
  }
}
