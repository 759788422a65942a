package org.callablecensus.reports;

/** The forms in which a report is written. All hold the same figures. */
public enum ReportFormat {
  /** Markdown with GitHub's tables. */
  MD,
  /** reStructuredText, as PEPs are written. */
  RST,
  /** A whole LaTeX document. */
  LATEX,
  /** One row for each cell of each table. */
  CSV,
  /** The findings, and each table as a list of objects. */
  JSON,
  /** The dashboard with the report below it, in one file. */
  HTML
}
