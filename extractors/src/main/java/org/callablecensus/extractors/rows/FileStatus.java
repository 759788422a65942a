package org.callablecensus.extractors.rows;

/** Whether a file could be analysed, and if not, why. */
public enum FileStatus {
  OK,
  SYNTAX_ERROR,
  UNDECODABLE,
  TOO_LARGE,
  TOO_DEEP,
  UNREADABLE,
  INTERNAL_ERROR
}
