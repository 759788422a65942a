package org.callablecensus.pipeline;

import org.jspecify.annotations.Nullable;

/** Ends a command with a message that is written for the user. */
public final class CensusException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitStatus;

  private CensusException(int exitStatus, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.exitStatus = exitStatus;
  }

  /** The command, or a manifest that it names, is wrong. */
  public static CensusException usage(String message) {
    return new CensusException(2, message, null);
  }

  /** The command is right, but could not be carried out. */
  public static CensusException failure(String message, @Nullable Throwable cause) {
    return new CensusException(1, message, cause);
  }

  public int exitStatus() {
    return exitStatus;
  }
}
