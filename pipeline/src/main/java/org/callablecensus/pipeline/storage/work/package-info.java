/**
 * The files that the driver and the workers share during a run. Bulky data lives here, and only its
 * names travel through Beam, whose local runner keeps every collection in memory.
 */
package org.callablecensus.pipeline.storage.work;
