package org.callablecensus.pipeline.storage.work;

import java.io.Serializable;

/** Some bytes of a file in the work area. */
public record Extent(String file, long offset, int length) implements Serializable {}
