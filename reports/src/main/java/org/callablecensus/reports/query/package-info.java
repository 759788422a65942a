/** Prints the rows of a user's own query. */
@NullMarked
package org.callablecensus.reports.query;

import org.jspecify.annotations.NullMarked;
