package org.callablecensus.pipeline.storage.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.callablecensus.pipeline.corpus.ContentStore;

/**
 * Derives a version from a hash of our class files, so that nobody has to remember to raise the
 * version of a cache.
 */
public final class CodeVersion {
  private static final String OURS = "org/callablecensus/";
  private static final String CLASS = ".class";

  /** Our classes and resources, by their names in a jar. */
  private final NavigableMap<String, Entry> entries = new TreeMap<>();

  private record Entry(long checksum, ContentStore.Loader content) {}

  private CodeVersion() {}

  /** The version of a class, of all of ours that it reaches, and of the resources beside them. */
  public static String reachedFrom(Class<?> root, List<Path> code) throws IOException {
    return ask(code, version -> version.hash(version.reach(root)));
  }

  /** The version of all our code in these jars or folders. */
  public static String ofAll(List<Path> code) throws IOException {
    return ask(code, version -> version.hash(version.entries.keySet()));
  }

  static Set<String> namesReachedFrom(Class<?> root, List<Path> code) throws IOException {
    return ask(code, version -> version.reach(root));
  }

  /** The jar or folder that a class came from. */
  public static Path locationOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private interface Question<T> {
    T apply(CodeVersion version) throws IOException;
  }

  private static <T> T ask(List<Path> code, Question<T> question) throws IOException {
    CodeVersion version = new CodeVersion();
    List<ZipFile> jars = new ArrayList<>();
    try {
      for (Path location : code) {
        if (Files.isDirectory(location)) {
          version.addFolder(location);
        } else {
          jars.add(new ZipFile(location.toFile()));
          version.addJar(jars.get(jars.size() - 1));
        }
      }
      return question.apply(version);
    } finally {
      for (ZipFile jar : jars) {
        jar.close();
      }
    }
  }

  private String hash(Set<String> names) {
    // Java's release decides which letters and which encodings exist.
    StringBuilder all = new StringBuilder().append(Runtime.version().feature());
    for (String name : names) {
      all.append('\n')
          .append(name)
          .append(' ')
          .append(requireNonNull(entries.get(name), name).checksum);
    }
    return HexFormat.of().toHexDigits(CacheKey.of(all.toString().getBytes(UTF_8)).high());
  }

  /** A class file spells out the name of every class that it uses. */
  private Set<String> reach(Class<?> root) throws IOException {
    Set<String> reached = new TreeSet<>(List.of(root.getName().replace('.', '/') + CLASS));
    Set<String> packages = new HashSet<>();
    for (Deque<String> unread = new ArrayDeque<>(reached); !unread.isEmpty(); ) {
      String name = unread.pop();
      packages.add(packageOf(name));
      byte[] bytes = requireNonNull(entries.get(name), name).content.load();
      String text = new String(bytes, ISO_8859_1);
      for (int start = 0, end = 0; (start = text.indexOf(OURS, end)) >= 0; ) {
        end = start;
        while (end < text.length() && isPartOfName(text.charAt(end))) {
          end++;
        }
        String used = text.substring(start, end) + CLASS;
        if (entries.containsKey(used) && reached.add(used)) {
          unread.push(used);
        }
      }
    }
    for (String name : entries.keySet()) {
      if (!name.endsWith(CLASS) && packages.contains(packageOf(name))) {
        reached.add(name);
      }
    }
    return reached;
  }

  private static boolean isPartOfName(char c) {
    return c == '/' || c == '$' || c == '_' || Character.isLetterOrDigit(c);
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/'));
  }

  private void addJar(ZipFile jar) {
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(OURS) && !entry.isDirectory()) {
        ContentStore.Loader content = () -> jar.getInputStream(entry).readAllBytes();
        entries.put(entry.getName(), new Entry(entry.getCrc() | entry.getSize() << 32, content));
      }
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(OURS))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        entries.put(
            folder.relativize(file).toString(),
            new Entry(checksum.getValue() | (long) bytes.length << 32, () -> bytes));
      }
    }
  }
}
