package org.callablecensus.pipeline.driver;

/** Receives the progress and the warnings of a run. */
public interface Observer {
  void started();

  /** The job has gone to a cluster. */
  void submitted();

  void reporting();

  void warn(String message);
}
