package org.callablecensus.pipeline.driver;

/** Is told how far a run has come. */
public interface Observer {
  void started();

  /** The job has gone to a cluster. */
  void submitted();

  void reporting();

  void warn(String message);
}
