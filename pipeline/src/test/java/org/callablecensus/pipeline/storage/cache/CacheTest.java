package org.callablecensus.pipeline.storage.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import org.callablecensus.pipeline.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  @TempDir Path folder;

  private static CacheKey key(int n) {
    return new CacheKey(n, -n);
  }

  private static byte[] entry(int n) {
    byte[] entry = new byte[100];
    Arrays.fill(entry, (byte) n);
    return entry;
  }

  private CacheFolder open(long limit) {
    return new CacheFolder(folder, limit, Instant.now());
  }

  private void put(long limit, int... entries) throws IOException {
    CacheFolder owner = open(limit);
    Cache cache = owner.facts("v1");
    for (int n : entries) {
      cache.put(key(n), entry(n));
    }
    cache.flush();
    owner.trim();
  }

  private byte[] get(String version, int n) {
    return open(1000).facts(version).get(key(n));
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
    Path file = Folders.list(folder.resolve("facts")).get(0);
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
    for (Path file : Folders.list(folder.resolve("facts"))) {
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

    assertThat(Files.size(Folders.list(folder.resolve("facts")).get(0))).isBetween(200L, 300L);
  }

  @Test
  void anEntryThatAnotherRunEvictsIsAMiss() throws IOException {
    put(1000, 1);
    Cache cache = open(1000).facts("v1");
    assertThat(cache.get(key(1))).isNotNull();
    put(0);

    assertThat(cache.get(key(1))).isNull();
  }

  @Test
  void factsAndRowsShareTheSize() throws IOException {
    put(200, 1);
    Files.setLastModifiedTime(Folders.list(folder.resolve("facts")).get(0), FileTime.fromMillis(0));
    Cache rows = open(200).rows("v1");
    rows.put(key(2), entry(2));
    rows.flush();

    assertThat(get("v1", 1)).isNull();
    assertThat(open(200).rows("v1").get(key(2))).isEqualTo(entry(2));
  }

  @Test
  void theThreadsOfARunShareItsRoomButNotItsEntries() throws IOException {
    Instant start = Instant.now().minusSeconds(10);
    Cache first = new CacheFolder(folder, 300, start).facts("v1");
    first.put(key(1), entry(1));
    first.put(key(2), entry(2));
    first.flush();
    CacheFolder other = new CacheFolder(folder, 300, start);
    other.trim();
    Cache second = other.facts("v1");
    second.put(key(3), entry(3));
    second.flush();

    assertThat(second.get(key(1))).isNull();
    assertThat(get("v1", 1)).isEqualTo(entry(1));
    assertThat(get("v1", 3)).isNull();
  }
}
