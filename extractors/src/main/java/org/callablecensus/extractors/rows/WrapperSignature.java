package org.callablecensus.extractors.rows;

/** What a decorator's annotations say becomes of the signature that it is given. */
public enum WrapperSignature {
  PARAMSPEC,
  TYPEVAR,
  REPLACED,
  ERASED,
  UNANNOTATED
}
