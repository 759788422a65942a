/** What names mean across the modules of a snapshot, worked out on demand. Internal. */
package org.callablecensus.extractors.names;
