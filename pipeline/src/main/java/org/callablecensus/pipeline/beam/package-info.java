/** The Beam pipeline. Its transforms only wire the extractors to the work area and the tables. */
package org.callablecensus.pipeline.beam;
