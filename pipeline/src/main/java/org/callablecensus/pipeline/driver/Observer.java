package org.callablecensus.pipeline.driver;

/** Is told how far a run has come. */
public interface Observer {
  void reading();

  /** The workers start, with so many distinct contents to parse and so many files to classify. */
  void working(long toParse, long toClassify);

  void reporting();

  void warn(String message);
}
