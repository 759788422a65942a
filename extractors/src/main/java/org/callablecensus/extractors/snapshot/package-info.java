/** Runs the passes over each file, then joins what all files show into rows. Internal. */
package org.callablecensus.extractors.snapshot;
