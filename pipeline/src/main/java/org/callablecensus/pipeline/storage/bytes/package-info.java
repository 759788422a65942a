/** The binary form of work files and cache entries, which never outlives a version of the code. */
package org.callablecensus.pipeline.storage.bytes;
