/** The result folder, in which a result appears whole or not at all. */
package org.callablecensus.pipeline.storage.result;
