package org.callablecensus.reports;

import java.io.IOException;
import org.callablecensus.reports.store.StoreException;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** A result cannot be read, or a query over it failed. The message is written for the user. */
public final class ResultException extends IOException {
  private static final long serialVersionUID = 1L;

  ResultException(StoreException e) {
    this(String.valueOf(e.getMessage()), e.getCause());
  }

  ResultException(String message, @Nullable Throwable cause) {
    super(Printable.lines(message), cause);
  }
}
