/** Puts the dashboard, its data and the report into one HTML file. */
@NullMarked
package org.callablecensus.reports.dashboard;

import org.jspecify.annotations.NullMarked;
