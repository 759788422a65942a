package org.callablecensus.pipeline.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.callablecensus.pipeline.corpus.flags.NearCopies;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.callablecensus.pipeline.storage.work.Extent;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.Stager;
import org.callablecensus.pipeline.storage.work.StoredSeries;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.storage.work.WorkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuplicatesTest {
  @TempDir Path temp;
  private final List<Draft> drafts = new ArrayList<>();

  private record Draft(String repository, int year, Map<String, String> files) {}

  /** Forty names of a family, of which the first {@code own} differ from its other members'. */
  private static String text(int family, int member, int own) {
    return IntStream.range(0, 40)
        .mapToObj(i -> "v%s_%s_%s".formatted(family, i, i < own ? member : 0))
        .collect(Collectors.joining(", ", "def f(): return [", "]\n"));
  }

  /** Adds a snapshot in which each of these paths has the same content. */
  private void snapshot(String repository, int year, String... paths) {
    Map<String, String> files = new HashMap<>();
    Stream.of(paths).forEach(path -> files.put(path, text(0, 0, 0)));
    drafts.add(new Draft(repository, year, files));
  }

  private List<String> duplicates(int parallelism) throws IOException {
    return List.copyOf(originals(parallelism).keySet());
  }

  /** The original of each duplicate, which is named by its repository, year and path. */
  private Map<String, String> originals(int parallelism) throws IOException {
    Settings settings = Settings.in(temp.toString(), temp).withParallelism(parallelism);
    WorkArea work = settings.work();
    work.prepare();
    Packs packs = new Packs(work);
    List<RepositoryGroup> groups = Plan.shareOut(stage(work), parallelism);
    PackParser parser = PackParser.open(work, new RunCaches(settings));
    for (String pack :
        groups.stream().flatMap(group -> group.packs().stream()).distinct().toList()) {
      parser.parse(pack);
    }
    Map<Integer, List<DuplicateKeys.Share>> shares = new HashMap<>();
    for (RepositoryGroup group : groups) {
      for (DuplicateKeys.Share share : DuplicateKeys.list(work, packs, group)) {
        shares.computeIfAbsent(share.partition(), key -> new ArrayList<>()).add(share);
      }
    }
    List<Extent> extents = new ArrayList<>();
    for (List<DuplicateKeys.Share> partition : shares.values()) {
      DuplicateFinder.search(work, packs, partition)
          .forEach(found -> extents.addAll(found.extents()));
    }
    DuplicateMarks marks = DuplicateMarks.read(work, extents);
    Map<String, String> found = new TreeMap<>();
    for (RepositoryGroup group : groups) {
      for (StoredSeries series : group.series()) {
        List<Listing> listings = series.read(work);
        for (int i = 0; i < listings.size(); i++) {
          Listing listing = listings.get(i);
          String name = listing.snapshot().repository() + listing.snapshot().asOf().getYear();
          marks
              .in(listings, i)
              .forEach(
                  (file, original) ->
                      found.put(name + " " + listing.files().get(file).path(), original));
        }
      }
    }
    return found;
  }

  private List<StoredSeries> stage(WorkArea work) throws IOException {
    Map<String, List<Listing>> listings = new TreeMap<>();
    Stager stager = new Stager(new Packs(work), Cache.NONE, Long.MAX_VALUE, 2);
    ContentStore store = stager.intake();
    for (Draft draft : drafts) {
      List<SourceFile> files = new ArrayList<>();
      for (Map.Entry<String, String> file : draft.files.entrySet()) {
        byte[] bytes = file.getValue().getBytes(UTF_8);
        Content content = store.add(FileKind.SOURCE, null, bytes.length, () -> bytes);
        files.add(new SourceFile(file.getKey(), content));
      }
      LocalDate day = LocalDate.of(draft.year, 1, 1);
      listings
          .computeIfAbsent(draft.repository, name -> new ArrayList<>())
          .add(new Listing(new Snapshot(draft.repository, day, null, null, null, null), files));
    }
    stager.flush();
    List<StoredSeries> series = new ArrayList<>();
    try (WorkFile file = work.create("listings")) {
      for (List<Listing> one : listings.values()) {
        series.add(StoredSeries.write(one, file));
      }
      file.commit();
    }
    return series;
  }

  @Test
  void theCopyThatCountsIsOneThatNoOtherFlagExcludes() throws IOException {
    snapshot("a", 2020, "_vendor/x.py", "tests/x.py");
    snapshot("b", 2020, "src/lib/long/x.py");

    assertThat(originals(2))
        .isEqualTo(
            Map.of(
                "a2020 _vendor/x.py",
                "b/src/lib/long/x.py",
                "a2020 tests/x.py",
                "b/src/lib/long/x.py"));
  }

  @Test
  void theOriginalIsTheCopyThatCountsOnTheDuplicatesOwnDate() throws IOException {
    snapshot("a", 2021, "x.py");
    snapshot("a", 2022, "y.py");
    snapshot("b", 2020, "x.py");
    for (int year = 2020; year <= 2022; year++) {
      snapshot("c", year, "x.py");
    }

    assertThat(originals(2))
        .isEqualTo(
            Map.of(
                "b2020 x.py",
                "a/y.py",
                "c2020 x.py",
                "b/x.py",
                "c2021 x.py",
                "a/x.py",
                "c2022 x.py",
                "a/y.py"));
  }

  @Test
  void anExactCopyOfANearCopyNamesTheFileThatCounts() throws IOException {
    drafts.add(new Draft("a", 2020, Map.of("x.py", text(0, 1, 1))));
    snapshot("b", 2020, "x.py", "y.py");

    assertThat(originals(3)).isEqualTo(Map.of("b2020 x.py", "a/x.py", "b2020 y.py", "a/x.py"));
  }

  @Test
  void anUnchangedOrMovedFileOrAStubIsNoCopy() throws IOException {
    snapshot("a", 2020, "x.py");
    snapshot("a", 2021, "x.py");
    snapshot("a", 2022, "src/x.py", "src/x.pyi");

    assertThat(duplicates(2)).isEmpty();
  }

  @Test
  void oneCopyCountsAtEachDateOfATrend() throws IOException {
    snapshot("a", 2021, "x.py");
    snapshot("a", 2022);
    snapshot("b", 2020, "x.py");
    snapshot("b", 2021, "x.py");
    snapshot("b", 2022, "x.py");

    assertThat(duplicates(2)).containsExactly("b2021 x.py");
  }

  @Test
  void oneCopyCountsAmongTheLatestSnapshotsWhateverTheirDates() throws IOException {
    snapshot("a", 2024, "x.py");
    snapshot("b", 2020, "x.py");
    assertThat(duplicates(2)).containsExactly("b2020 x.py");

    snapshot("a", 2025);
    assertThat(duplicates(2)).isEmpty();
  }

  @Test
  void aFamilyLargerThanTheBoundsKeepsOneMember() throws IOException {
    for (int member = 0; member < 600; member++) {
      drafts.add(new Draft("r" + (1000 + member), 2020, Map.of("x.py", text(0, member, 1))));
    }

    assertThat(duplicates(3)).hasSize(599).doesNotContain("r10002020 x.py");
  }

  @Test
  void groupingFindsWhatComparingAllPairsFinds() throws IOException {
    Random random = new Random(7);
    for (char repository = 'a'; repository < 'i'; repository++) {
      Map<String, String> files = new HashMap<>();
      for (int year = 2010; year < 2020; year += 1 + random.nextInt(3)) {
        for (int change = 0; change < 3; change++) {
          files.remove("m" + random.nextInt(8) + ".py");
          files.put(
              "m" + random.nextInt(8) + ".py",
              text(random.nextInt(12), random.nextInt(4), 2 * random.nextInt(5)));
        }
        drafts.add(new Draft(String.valueOf(repository), year, Map.copyOf(files)));
      }
    }

    List<String> expected = byComparingAllPairs();
    assertThat(expected).hasSizeGreaterThan(20);
    assertThat(duplicates(1)).isEqualTo(expected);
    assertThat(originals(5)).isEqualTo(originals(1));
  }

  /** All paths are equally long, so a file ranks by its repository and its path. */
  private List<String> byComparingAllPairs() {
    Map<String, TokenBag> bags = new HashMap<>();
    Function<String, TokenBag> bag =
        text -> bags.computeIfAbsent(text, key -> Extractor.extract(key.getBytes(UTF_8)).tokens());
    Set<String> found = new TreeSet<>();
    for (Draft own : drafts) {
      int year = current(Integer.MAX_VALUE).contains(own) ? Integer.MAX_VALUE : own.year;
      for (Draft other : current(year)) {
        own.files.forEach(
            (path, text) ->
                other.files.forEach(
                    (otherPath, otherText) -> {
                      if ((other.repository + otherPath).compareTo(own.repository + path) < 0
                          && NearCopies.areAlike(bag.apply(text), bag.apply(otherText))) {
                        found.add(own.repository + own.year + " " + path);
                      }
                    }));
      }
    }
    return List.copyOf(found);
  }

  private Collection<Draft> current(int year) {
    Map<String, Draft> current = new HashMap<>();
    drafts.stream()
        .filter(draft -> draft.year <= year)
        .forEach(draft -> current.put(draft.repository, draft));
    return current.values();
  }
}
