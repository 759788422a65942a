package org.callablecensus.reports.store;

import org.jspecify.annotations.Nullable;

/** A result cannot be opened. The message is written for the user. */
public final class StoreException extends Exception {
  private static final long serialVersionUID = 1L;

  StoreException(String message) {
    this(message, null);
  }

  StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
