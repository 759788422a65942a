package org.callablecensus.reports.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads DuckDB's native library, and explains a failure in one sentence. DuckDB's driver prints a
 * stack trace for each place that it tries, so this thread's standard error is caught meanwhile.
 */
public final class NativeLibrary {
  /** Java initializes this class once, so every caller gets the reason of the first attempt. */
  private static final @Nullable String FAILURE = attempt(NativeLibrary::initializeDriver);

  private NativeLibrary() {}

  /** Returns at once if the library has been loaded before. */
  public static void load() throws StoreException {
    if (FAILURE != null) {
      throw new StoreException(FAILURE);
    }
  }

  private static void initializeDriver() {
    try {
      Class.forName("org.duckdb.DuckDBNative");
    } catch (ClassNotFoundException e) {
      throw new LinkageError("its driver is not on the class path", e);
    }
  }

  /** Runs the loader, and returns the sentence that explains its failure, or null. */
  static @Nullable String attempt(Runnable loader) {
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(divertThisThread(err, printed), true, UTF_8));
    try {
      loader.run();
      return null;
    } catch (LinkageError e) {
      return ("DuckDB's native library cannot be loaded (%s): on Linux it needs glibc, which Alpine"
              + " lacks, and everywhere a temporary folder (now %s) that has room and is not"
              + " read-only or noexec.")
          .formatted(reason(printed.toString(UTF_8), e), System.getProperty("java.io.tmpdir"));
    } finally {
      System.setErr(err);
    }
  }

  /** A printed error has the system's own reason, unless it only says that a file was not found. */
  private static String reason(String printed, Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return (printed + root)
        .lines()
        .filter(line -> !line.startsWith("\t") && !line.contains("java.library.path"))
        .map(line -> line.replaceFirst("^[\\w.]+(Error|Exception): ", ""))
        .findFirst()
        .orElse("it was not found");
  }

  private static OutputStream divertThisThread(PrintStream others, ByteArrayOutputStream own) {
    Thread loading = Thread.currentThread();
    return new OutputStream() {
      @Override
      public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int start, int length) {
        if (Thread.currentThread().equals(loading)) {
          own.write(bytes, start, length);
        } else {
          others.write(bytes, start, length);
        }
      }
    };
  }
}
