/**
 * Keeps parsed files and the rows of snapshots from one run to the next. The cache is made of
 * immutable segments, so runs and machines share it without a lock, and whatever is damaged or has
 * vanished is simply a miss.
 */
package org.callablecensus.pipeline.storage.cache;
