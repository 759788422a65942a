package org.callablecensus.pipeline.corpus.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.archives.ArchiveFile;
import org.junit.jupiter.api.Test;

class ArchiveReaderTest extends ReaderTestBase {
  @Test
  void releasesOfOnePackageFormASeries() throws IOException {
    Path old =
        tar(
            "old.tar.gz",
            "2019-05-01T23:00:00Z",
            "./my_lib-1.0/lib/a.py",
            "1",
            "my_lib-1.0/lib/._a.py",
            "attributes",
            "my_lib-1.0/other.egg-info/PKG-INFO",
            "Name: other\n",
            "my_lib-1.0/PKG-INFO",
            "Metadata-Version: 1.1\r\nName: my_lib\r\nVersion: 1.0\r\n\r\nName: prose\r\n");

    Corpus corpus = read(wheel("2.0", "2022-03-04T05:06:08Z"), old);
    assertThat(describe(corpus))
        .containsExactly("My-Lib 2019-05-01 lib/a.py=1", "My-Lib 2022-03-04 lib/a.py=2.0");
    assertThat(corpus.listings())
        .map(one -> one.snapshot().revision())
        .containsExactly("1.0", "2.0");
    assertThat(corpus.warnings())
        .singleElement()
        .asString()
        .startsWith("My-Lib: it is an sdist at 2019-05-01 and a wheel at");
  }

  @Test
  void theHighestVersionOfADayStandsForIt() throws IOException {
    String day = "2022-03-04T00:00:00Z";
    Corpus corpus = read(wheel("1.9", day), wheel("1.10", day), wheel("1.10rc1", day));

    assertThat(only(corpus).snapshot().revision()).isEqualTo("1.10");
    assertThat(corpus.failures()).hasSize(2);
    assertThat(corpus.failures().get(1).message()).contains("1.9.whl", "the second is left out");
  }

  @Test
  void doesNotTakeAReproducibleBuildsStampForADate() throws IOException {
    Path wheel = wheel("1.0", "2020-02-02T00:00:00Z");
    Files.setLastModifiedTime(wheel, time("2024-07-08T00:00:00Z"));

    Corpus corpus = read(wheel);
    assertThat(only(corpus).snapshot().asOf()).hasToString("2024-07-08");
    assertThat(only(corpus).snapshot().committedAt()).isNull();
    assertThat(corpus.warnings().get(0)).contains("does not say when it was released");
  }

  @Test
  void releasesWithNoDateFormASeriesInTheOrderOfTheirVersions() throws IOException {
    Path older = wheel("1.9", "2020-02-02T00:00:00Z");
    Path newer = wheel("1.10", "2020-02-02T00:00:00Z");
    Files.setLastModifiedTime(older, time("2024-07-08T00:00:00Z"));
    Files.setLastModifiedTime(newer, time("2024-07-08T00:00:00Z"));

    Corpus corpus = read(newer, older);
    assertThat(describe(corpus))
        .containsExactly("My-Lib 2024-07-07 lib/a.py=1.9", "My-Lib 2024-07-08 lib/a.py=1.10");
    assertThat(corpus.failures()).isEmpty();
    assertThat(corpus.warnings()).last().asString().contains("1.9.whl", "gets 2024-07-07");
  }

  @Test
  void aGuessedDateGivesWayToEveryHigherVersion() throws IOException {
    Path oldest = wheel("1.0rc1", "2022-11-09T12:37:20Z");
    Path middle = wheel("1.0", "2020-02-02T00:00:00Z");
    Files.setLastModifiedTime(middle, time("2024-07-08T00:00:00Z"));

    assertThat(read(oldest, middle, wheel("1!0.1", "2022-11-09T15:00:00Z")).listings())
        .map(Listing::snapshot)
        .map(one -> one.asOf() + " " + one.revision() + " " + one.dateIsGuess())
        .containsExactly("2022-11-07 1.0rc1 true", "2022-11-08 1.0 true", "2022-11-09 1!0.1 false");
  }

  @Test
  void aWheelIsLaidOutAndNamedAsItWouldBeInstalled() throws IOException {
    Path wheel =
        zip(
            "my_app-1.0-py3-none-any.whl",
            "2021-01-01T00:00:00Z",
            "PKG-INFO",
            "Name: stray\nVersion: 9\n",
            "bundled-2.0.dist-info/METADATA",
            "Name: bundled\nVersion: 2.0\n",
            "my_app-1.0.dist-info/METADATA",
            "Name: My.App\nVersion: 1.0\n",
            "my_app-1.0.data/purelib/app/a.py",
            "1",
            "my_app-1.0.data/platlib/app/b.py",
            "2",
            "my_app-1.0.data/scripts/tool",
            "#!python");

    assertThat(describe(read(wheel)))
        .containsExactly(
            "My.App 2021-01-01 app/a.py=1 app/b.py=2 my_app-1.0.data/scripts/tool=#!python");
  }

  @Test
  void dropsAWrappingFolderUnlessItIsAPackage() throws IOException {
    String day = "2021-01-01T00:00:00Z";

    assertThat(describe(read(zip("tool-main.zip", day, "tool-main/a.py", "1"))))
        .containsExactly("tool-main 2021-01-01 a.py=1");
    assertThat(paths(read(zip("p.zip", day, "p/__init__.py", ""))))
        .containsExactly("p/__init__.py");
    assertThat(paths(read(zip("odd.zip", day, "../../x.py", "", "/y.py", "", "a\\z.py", ""))))
        .containsExactly("a/z.py", "x.py", "y.py");
  }

  @Test
  void readsHardLinksAndSkipsSymbolicOnes() throws IOException {
    Path file = temp.resolve("links.tgz");
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(gzip(file))) {
      add(tar, new TarArchiveEntry("a.txt"), "1");
      for (byte kind : new byte[] {TarConstants.LF_LINK, TarConstants.LF_SYMLINK}) {
        TarArchiveEntry link = new TarArchiveEntry("link" + (char) kind + ".py", kind);
        link.setLinkName("a.txt");
        add(tar, link, "");
      }
    }
    asOf = "2021-01-01";

    assertThat(describe(read(file))).containsExactly("links 2021-01-01 link1.py=1");
  }

  @Test
  void aDamagedArchiveIsRecordedAndTheOthersAreRead() throws IOException {
    String day = "2021-01-01T00:00:00Z";
    Path cut = tar("cut.tar.gz", day, "a.py", "x = 1\n".repeat(99));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) - 4));
    Path flipped = zip("flipped.zip", day, "a.py", "answer = 42");
    Files.writeString(
        flipped, Files.readString(flipped, ISO_8859_1).replace("= 42", "= 43"), ISO_8859_1);
    Path html = Files.writeString(temp.resolve("page.whl"), "<html>Not found</html>");

    Corpus corpus = read(cut, flipped, html, wheel("1.0", day));
    assertThat(paths(corpus)).containsExactly("lib/a.py");
    assertThat(corpus.failures())
        .map(Corpus.Failure::message)
        .containsExactly(
            cut + ": the archive cannot be read: it ends too early.",
            flipped + ": the archive cannot be read: a.py: its checksum is wrong.",
            html + ": the archive cannot be read: zip END header not found.");
  }

  @Test
  void refusesWhatPassesALimitWithoutUnpackingIt() throws IOException {
    Path many = temp.resolve("many.zip");
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(many)))) {
      for (int i = 0; i <= ArchiveFile.MAX_ENTRIES; i++) {
        ZipEntry entry = new ZipEntry(i + ".py");
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(0);
        entry.setCrc(0);
        zip.putNextEntry(entry);
      }
    }
    Path huge = header("huge.tar.gz", TarConstants.LF_NORMAL, 5L << 30);
    Path longName = header("name.tar.gz", TarConstants.LF_GNUTYPE_LONGNAME, 3L << 30);

    List<Corpus.Failure> failures = read(many, huge, longName).failures();
    assertThat(failures.get(0).message()).contains("more than 200,000 entries");
    assertThat(failures.get(1).message()).contains("more than 4 GiB");
    assertThat(failures.get(2).message()).contains("more than 1 MiB");
  }

  /** A tar file with a header that promises much, and 2 MiB of it. */
  private Path header(String name, byte kind, long size) throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry("a.py", kind);
    entry.setSize(size);
    byte[] content = new byte[2 << 20];
    Arrays.fill(content, 512, content.length, (byte) 'x');
    entry.writeEntryHeader(content);
    try (OutputStream out = gzip(temp.resolve(name))) {
      out.write(content);
    }
    return temp.resolve(name);
  }

  private Path wheel(String version, String time) throws IOException {
    String metadata = "Name: My-Lib\nVersion: " + version + "\n";
    return zip(version + ".whl", time, "lib/a.py", version, "x.dist-info/METADATA", metadata);
  }

  private Path zip(String name, String time, String... entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve(name)))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]).setLastModifiedTime(time(time)));
        zip.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return temp.resolve(name);
  }

  private Path tar(String name, String time, String... entries) throws IOException {
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(gzip(temp.resolve(name)))) {
      for (int i = 0; i < entries.length; i += 2) {
        TarArchiveEntry entry = new TarArchiveEntry(entries[i]);
        entry.setModTime(time(time));
        add(tar, entry, entries[i + 1]);
      }
    }
    return temp.resolve(name);
  }

  private static void add(TarArchiveOutputStream tar, TarArchiveEntry entry, String content)
      throws IOException {
    entry.setSize(content.length());
    tar.putArchiveEntry(entry);
    tar.write(content.getBytes(UTF_8));
    tar.closeArchiveEntry();
  }

  private static OutputStream gzip(Path file) throws IOException {
    return new GZIPOutputStream(Files.newOutputStream(file));
  }

  private static FileTime time(String time) {
    return FileTime.from(Instant.parse(time));
  }
}
