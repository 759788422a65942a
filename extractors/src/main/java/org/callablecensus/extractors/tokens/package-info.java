/** A file's identifiers and literals, counted as hashes, by which near copies are found. */
package org.callablecensus.extractors.tokens;
