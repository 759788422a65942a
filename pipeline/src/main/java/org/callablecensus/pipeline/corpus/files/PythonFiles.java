package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells which files hold Python: by their extension, or else by their first line. */
public final class PythonFiles {
  private static final List<String> ENDINGS = List.of(".py", ".pyi", ".pyw", ".ipynb");
  private static final int MAX_FIRST_LINE = 512;

  /**
   * Finds Python as a word of a #! line or at the end of a path, but not as a folder or in a
   * comment.
   */
  private static final Pattern SHEBANG =
      Pattern.compile(
          "\uFEFF?#!(?:[^#\\r\\n]*[\\s/\\\\\"])?(?:(?:i|micro|platform-)?python|pypy|jython)"
              + "[\\d.]*[dmtuw]*(?:-dbg|\\.exe)?(?:[\\s\"]|$)",
          Pattern.CASE_INSENSITIVE);

  private PythonFiles() {}

  public static boolean hasPythonEnding(String path) {
    return ENDINGS.stream().anyMatch(path.toLowerCase(Locale.ROOT)::endsWith);
  }

  /**
   * Whether a file has no extension, so that {@link #isScript} must decide. A leading dot does not
   * start one.
   */
  public static boolean lacksExtension(String path) {
    return path.lastIndexOf('.') <= path.lastIndexOf('/') + 1 && !hasPythonEnding(path);
  }

  /**
   * Whether a file on disk is a Python script. A pipe is never opened, since reading it could
   * block.
   */
  public static boolean isScript(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()
        && isScript(() -> Files.newInputStream(file));
  }

  /** Whether a file starts with a #! line that names Python. */
  public static boolean isScript(ContentOpener file) throws IOException {
    try (InputStream in = file.open()) {
      String head = new String(in.readNBytes(MAX_FIRST_LINE), UTF_8);
      return SHEBANG.matcher(head.lines().findFirst().orElse("")).lookingAt();
    }
  }
}
