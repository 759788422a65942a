package org.callablecensus.reports;

/** How the rows of a query are written. */
public enum QueryFormat {
  /** Aligned columns for a person to read. */
  TABLE,
  /** RFC 4180 with a header. Text that a spreadsheet would run gets a leading apostrophe. */
  CSV,
  /** One JSON object a row, with every value exactly as stored. */
  JSONL
}
