package org.callablecensus.pipeline.corpus.downloads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Runs one of the user's programs with no input, and stops it once it shows no sign of life. */
public final class ExternalProgram {
  private static final int MAX_KEPT_BYTES = 64 << 10;

  /**
   * How a program ended.
   *
   * @param output the last part of what it wrote to either stream
   */
  public record Outcome(boolean succeeded, String output) {}

  /** The program is not installed. */
  public static final class MissingException extends IOException {
    private static final long serialVersionUID = 1L;

    MissingException(String program, IOException cause) {
      super("there is no " + program + " on the PATH", cause);
    }
  }

  private ExternalProgram() {}

  /** Waits for the program while it writes, or while {@code progress} changes. */
  public static Outcome run(ProcessBuilder command, Duration idleLimit, LongSupplier progress)
      throws IOException {
    Process process;
    try {
      process = command.redirectErrorStream(true).redirectInput(new File("/dev/null")).start();
    } catch (IOException e) {
      throw new MissingException(command.command().get(0), e);
    }
    // Polled, since a child that outlives it (ssh's master) would keep a read from ever ending.
    try (InputStream in = process.getInputStream()) {
      StringBuilder output = new StringBuilder();
      long seen = -1;
      long alive = System.nanoTime();
      long measured = alive;
      for (boolean ended = false; !ended; ) {
        ended = process.waitFor(50, TimeUnit.MILLISECONDS);
        long now = System.nanoTime();
        byte[] more = in.readNBytes(in.available());
        if (more.length > 0) {
          output.append(new String(more, ISO_8859_1));
          output.delete(0, Math.max(0, output.length() - MAX_KEPT_BYTES));
          alive = now;
        } else if (now - measured > idleLimit.toNanos() / 20) {
          long current = progress.getAsLong();
          alive = current == seen ? alive : now;
          seen = current;
          measured = now;
        }
        if (!ended && now - alive > idleLimit.toNanos()) {
          throw new IOException("there was no answer for " + idleLimit.toSeconds() + " seconds");
        }
      }
      String text = new String(output.toString().getBytes(ISO_8859_1), UTF_8);
      return new Outcome(process.exitValue() == 0, text);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("it was interrupted");
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        children.forEach(ProcessHandle::destroy);
      }
    }
  }
}
