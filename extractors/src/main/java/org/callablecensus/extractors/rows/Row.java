package org.callablecensus.extractors.rows;

/** One finding in one file. */
public sealed interface Row
    permits CallableRow,
        ProtocolRow,
        CallbackRow,
        CallSiteRow,
        TypeFormRow,
        SpellingRow,
        PassedRow,
        WrapperRow {
  /** The path of the file in its repository. */
  String path();
}
