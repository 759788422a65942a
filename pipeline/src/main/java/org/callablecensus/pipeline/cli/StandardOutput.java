package org.callablecensus.pipeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.callablecensus.pipeline.CensusException;
import picocli.CommandLine.ExitCode;

/** Ends a command whose result went to standard output. */
final class StandardOutput {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  private StandardOutput() {}

  /** A PrintWriter keeps its errors to itself, and output that was cut short is no success. */
  static int statusOf(PrintWriter out) {
    if (!out.checkError()) {
      return ExitCode.OK;
    } else if (writesToPipe()) {
      return ExitCode.SOFTWARE; // A reader such as head closed the pipe, which needs no message.
    }
    throw CensusException.failure("standard output could not be written in full.", null);
  }

  private static boolean writesToPipe() {
    try {
      int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
      return (mode & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
