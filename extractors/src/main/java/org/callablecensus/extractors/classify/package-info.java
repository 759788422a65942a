/** The facts of a file, with its names resolved, to rows. Internal. */
package org.callablecensus.extractors.classify;
