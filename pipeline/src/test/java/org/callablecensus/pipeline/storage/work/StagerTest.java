package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagerTest {
  private static final int FILES = 300;

  private WorkArea work;
  private Packs packs;
  private Stager stager;

  @BeforeEach
  void makePacks(@TempDir Path folder) throws IOException {
    work = WorkArea.inside(folder.toString());
    work.prepare();
    packs = new Packs(work);
    stager = new Stager(packs, Cache.NONE, Long.MAX_VALUE, 2);
  }

  private static byte[] file(int number) {
    return ("x = " + number + "\n").repeat(500).getBytes(UTF_8);
  }

  private static Content.Stored add(Stager.Intake intake, byte[] content) throws IOException {
    return (Content.Stored) intake.add(FileKind.SOURCE, null, content.length, () -> content);
  }

  private static List<Content.Stored> addAll(Stager.Intake intake) throws IOException {
    List<Content.Stored> all = new ArrayList<>();
    for (int i = 0; i < FILES; i++) {
      all.add(add(intake, file(i)));
    }
    return all;
  }

  @Test
  void eachContentIsStoredOnceAsSource() throws IOException {
    Stager.Intake first = stager.intake();
    Stager.Intake second = stager.intake();

    List<Content.Stored> all = addAll(first);
    assertThat(addAll(second)).isEqualTo(all);
    stager.flush();

    assertThat(first.toParse()).isEqualTo(FILES);
    assertThat(second.toParse()).isZero();
    for (int i = 0; i < FILES; i++) {
      Content.Stored stored = all.get(i);
      assertThat(packs.readSource(stored.pack()).get(stored.slot()).content()).isEqualTo(file(i));
    }
  }

  @Test
  void aSmallCorpusStillMakesSeveralPacks() throws IOException {
    assertThat(addAll(stager.intake()).stream().map(Content.Stored::pack).distinct())
        .hasSizeGreaterThan(2);
  }

  @Test
  void aPackThatCannotBeWrittenStopsTheReading() throws IOException {
    work.delete();

    assertThatThrownBy(() -> addAll(stager.intake())).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(stager::flush).isInstanceOf(UncheckedIOException.class);
    assertThat(Path.of(work.location())).doesNotExist();
  }
}
