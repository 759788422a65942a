/**
 * Keeps extractions from one run to the next. The cache is a folder of immutable segments, so runs
 * share it without a lock, and whatever is damaged or has vanished is simply a miss.
 */
package org.callablecensus.pipeline.storage.cache;
