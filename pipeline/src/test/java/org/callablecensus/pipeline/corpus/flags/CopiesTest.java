package org.callablecensus.pipeline.corpus.flags;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.SourceFile;
import org.junit.jupiter.api.Test;

class CopiesTest {
  /** A snapshot in which each of these paths has the same content. */
  private static Listing snapshot(String name, int year, String... paths) {
    Content same = new Content.Stored("blob", 1, "pack", 0);
    return new Listing(
        new Snapshot(name, LocalDate.of(year, 1, 1), null, null, null, null),
        Stream.of(paths).map(path -> new SourceFile(path, same)).toList());
  }

  private static List<String> copies(Listing... listings) {
    Copies copies = new Copies(List.of(listings));
    List<String> found = new ArrayList<>();
    for (int i = 0; i < listings.length; i++) {
      Listing listing = listings[i];
      String name = listing.snapshot().repository() + listing.snapshot().asOf().getYear();
      copies.in(i).stream()
          .forEach(file -> found.add(name + " " + listing.files().get(file).path()));
    }
    return found;
  }

  @Test
  void theCopyThatCountsIsOneThatNoOtherFlagExcludes() {
    assertThat(
            copies(
                snapshot("a", 2020, "_vendor/x.py", "tests/x.py"),
                snapshot("b", 2020, "src/lib/long/x.py")))
        .containsExactly("a2020 _vendor/x.py", "a2020 tests/x.py");
  }

  @Test
  void anUnchangedOrMovedFileIsNoCopy() {
    assertThat(
            copies(
                snapshot("a", 2020, "x.py"),
                snapshot("a", 2021, "x.py"),
                snapshot("a", 2022, "src/x.py")))
        .isEmpty();
  }

  @Test
  void oneCopyCountsAtEachDateOfATrend() {
    assertThat(
            copies(
                snapshot("a", 2021, "x.py"),
                snapshot("a", 2022),
                snapshot("b", 2020, "x.py"),
                snapshot("b", 2021, "x.py"),
                snapshot("b", 2022, "x.py")))
        .containsExactly("b2021 x.py");
  }

  @Test
  void oneCopyCountsAmongTheLatestSnapshotsWhateverTheirDates() {
    assertThat(copies(snapshot("a", 2024, "x.py"), snapshot("b", 2020, "x.py")))
        .containsExactly("b2020 x.py");
    assertThat(
            copies(snapshot("a", 2019, "x.py"), snapshot("a", 2024), snapshot("b", 2020, "x.py")))
        .isEmpty();
  }
}
