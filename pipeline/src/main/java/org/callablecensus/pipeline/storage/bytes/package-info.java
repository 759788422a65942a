/**
 * The binary form of work files and cache entries. Only the version of the code that wrote them
 * reads them, so the form may change freely.
 */
package org.callablecensus.pipeline.storage.bytes;
