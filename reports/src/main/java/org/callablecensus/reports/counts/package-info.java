/** Runs the named queries, and takes shares and intervals of what they count. */
@NullMarked
package org.callablecensus.reports.counts;

import org.jspecify.annotations.NullMarked;
