package org.callablecensus.pipeline.storage.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.FileKind;
import org.callablecensus.pipeline.storage.cache.Cache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagerTest {
  private static final int FILES = 300;

  private final Map<String, List<Packs.Unparsed>> parsed = new ConcurrentHashMap<>();
  private Packs packs;

  @BeforeEach
  void makePacks(@TempDir Path folder) {
    packs = new Packs(WorkArea.inside(folder.toString()));
  }

  private void parse(String id, List<Packs.Unparsed> files) {
    assertThat(parsed.put(id, List.copyOf(files))).isNull();
  }

  private Stager stager(Packs.Writer<Packs.Unparsed> parser) {
    return new Stager(packs, Cache.NONE, Long.MAX_VALUE, 2, parser);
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

  private void assertParsed(List<Content.Stored> all) {
    for (int i = 0; i < FILES; i++) {
      Content.Stored stored = all.get(i);
      assertThat(Packs.needsParsing(stored.pack())).isFalse();
      assertThat(parsed.get(stored.pack()).get(stored.slot()).content()).isEqualTo(file(i));
    }
  }

  @Test
  void withoutAParserEachContentIsStoredOnceAsSource() throws IOException {
    Stager stager = stager(null);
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
  void aFlushWaitsForTheParsersAndLeavesThemNoLargeFile() throws IOException {
    Stager stager = stager(this::parse);
    byte[] large = new byte[PackFiller.MAX_BYTES];

    List<Content.Stored> all = addAll(stager.intake());
    Content.Stored waiting = add(stager.intake(), large);
    stager.flush();

    assertThat(parsed).hasSizeGreaterThan(2);
    assertParsed(all);
    assertThat(Packs.needsParsing(waiting.pack())).isTrue();
    assertThat(packs.readSource(waiting.pack()).get(waiting.slot()).content()).isEqualTo(large);
  }

  @Test
  void aPackThatFailedInTheBackgroundIsTriedAgain() throws IOException {
    AtomicBoolean failed = new AtomicBoolean();
    Stager stager =
        stager(
            (id, files) -> {
              if (!failed.getAndSet(true)) {
                throw new IOException("a hiccup");
              }
              parse(id, files);
            });

    List<Content.Stored> all = addAll(stager.intake());
    stager.flush();

    assertParsed(all);
  }

  @Test
  void aLastingFailureStopsTheReading() {
    Stager stager =
        stager(
            (id, files) -> {
              throw new IOException("disk full");
            });

    assertThatThrownBy(() -> addAll(stager.intake()))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("disk full");
    assertThatThrownBy(stager::flush).hasRootCauseMessage("disk full");
  }
}
