package org.callablecensus.extractors.rows;

/** What became of a file. */
public enum FileStatus {
  OK,
  SYNTAX_ERROR,
  UNDECODABLE,
  TOO_LARGE,
  TOO_DEEP,
  UNREADABLE,
  INTERNAL_ERROR
}
