package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.pipeline.corpus.flags.NearCopies;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;

/**
 * The second half of the search for duplicates: among the versions that share a key, finds the days
 * on which each has a better-ranked copy.
 */
public final class DuplicateFinder {
  /**
   * This limit and the next keep the time linear for a generated family of thousands of files. They
   * bound the search for one file's near copy under one key, and a file has twenty keys.
   */
  private static final int MAX_MISSES = 200;

  private static final int MAX_CANDIDATES = 5_000;

  /** How many bytes of heap the keys need, at most, for each byte that they take on disk. */
  private static final int HEAP_PER_BYTE = 12;

  private static final int MAX_REMEMBERED_TOKENS = 2_000_000;

  private final Packs packs;
  private final IdentityHashMap<FileVersion, OriginalsByDay> found = new IdentityHashMap<>();
  private final Map<Long, TokenBag> bags = new HashMap<>();
  private long rememberedTokens;

  /** Where the duplicates are listed that one partition has found in one group. */
  public record Marks(int group, List<Extent> extents) implements Serializable {}

  private DuplicateFinder(Packs packs) {
    this.packs = packs;
  }

  /** Searches one partition, and returns marks for every group. */
  public static List<Marks> search(WorkArea work, Packs packs, List<DuplicateKeys.Share> shares)
      throws IOException {
    int groups = shares.get(0).groups();
    if (shares.size() != groups) {
      throw new IOException(shares.size() + " groups listed their files, not " + groups);
    }
    List<Extent> extents = shares.stream().flatMap(share -> share.extents().stream()).toList();
    return HeapBudget.within(
        extents.stream().mapToLong(Extent::length).sum() * HEAP_PER_BYTE,
        () -> {
          DuplicateFinder finder = new DuplicateFinder(packs);
          DuplicateKeys.read(work, extents)
              .forEach((key, versions) -> finder.compare(versions, DuplicateKeys.isExact(key)));
          return finder.write(work, groups);
        });
  }

  /**
   * Compares each version with the better-ranked ones, starting with those that are not copies
   * themselves.
   */
  private void compare(List<FileVersion> versions, boolean exact) {
    if (versions.size() < 2) {
      return;
    }
    versions.sort(FileVersion.BY_RANK);
    List<FileVersion> originals = new ArrayList<>();
    List<FileVersion> copies = new ArrayList<>();
    for (FileVersion version : versions) {
      DaySet days = new DaySet();
      // An exact copy of a copy is one of its original too, on the same days.
      boolean alwaysACopy =
          findOriginals(version, originals, exact, days)
              || (!exact && findOriginals(version, copies, false, days));
      (alwaysACopy ? copies : originals).add(version);
    }
  }

  /**
   * Records the days on which the version is a copy of one of the candidates. Returns whether it is
   * a copy on all its days.
   */
  private boolean findOriginals(
      FileVersion version, List<FileVersion> candidates, boolean exact, DaySet days) {
    int end = exact ? candidates.size() : Math.min(candidates.size(), MAX_CANDIDATES);
    for (int i = 0, misses = 0; i < end && misses < MAX_MISSES; i++) {
      FileVersion better = candidates.get(i);
      int from = Math.max(version.from(), better.from());
      int to = Math.min(version.to(), better.to());
      if (from >= to || !NearCopies.sizesAllow(version.tokens(), better.tokens())) {
        continue;
      }
      if (days.covers(from, to)) {
        continue;
      }
      if (version.identity() != better.identity() && (exact || !areAlike(version, better))) {
        misses++;
        continue;
      }
      days.add(from, to);
      found.computeIfAbsent(version, key -> new OriginalsByDay()).add(from, to, better.rank());
      if (days.covers(version.from(), version.to())) {
        return true;
      }
    }
    return false;
  }

  private boolean areAlike(FileVersion one, FileVersion other) {
    return one.fingerprint() == other.fingerprint() || NearCopies.areAlike(bag(one), bag(other));
  }

  private TokenBag bag(FileVersion version) {
    TokenBag bag = bags.get(version.identity());
    if (bag == null) {
      if (rememberedTokens > MAX_REMEMBERED_TOKENS) {
        bags.clear();
        rememberedTokens = 0;
      }
      bag = packs.parsed(version.pack(), version.slot()).tokens();
      bags.put(version.identity(), bag);
      rememberedTokens += bag.size() + 16L;
    }
    return bag;
  }

  private List<Marks> write(WorkArea work, int groups) throws IOException {
    Map<Integer, Map<FileVersion, OriginalsByDay>> byGroup = new HashMap<>();
    found.forEach(
        (version, days) ->
            byGroup.computeIfAbsent(version.group(), group -> new HashMap<>()).put(version, days));
    List<Marks> marks = new ArrayList<>();
    try (WorkFile file = work.create(WorkArea.uniqueName("duplicates"))) {
      for (int group = 0; group < groups; group++) {
        Map<FileVersion, OriginalsByDay> own = byGroup.get(group);
        marks.add(
            new Marks(
                group, own == null ? List.of() : List.of(file.append(DuplicateMarks.encode(own)))));
      }
      file.commit();
    }
    return marks;
  }
}
