package org.callablecensus.pipeline;

import java.util.concurrent.atomic.LongAdder;

/**
 * How many files this process has put through each phase, for the progress bar. Beam's own metrics
 * move only when an element is done, which for a large repository is at the very end.
 */
public final class Progress {
  /** The only count of sources. One that failed counts as read. */
  public static final LongAdder SOURCES_READ = new LongAdder();

  public static final LongAdder READ = new LongAdder();
  public static final LongAdder TO_PARSE = new LongAdder();
  public static final LongAdder PARSED = new LongAdder();

  /** Stays 0 until every source has been read. */
  public static final LongAdder TO_CLASSIFY = new LongAdder();

  public static final LongAdder CLASSIFIED = new LongAdder();

  private Progress() {}
}
