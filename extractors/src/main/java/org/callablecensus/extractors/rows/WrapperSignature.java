package org.callablecensus.extractors.rows;

/** Whether a decorator's annotations keep the signature of the function that it decorates. */
public enum WrapperSignature {
  PARAMSPEC,
  TYPEVAR,
  REPLACED,
  ERASED,
  UNANNOTATED
}
