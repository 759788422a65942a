/** Puts the counts into words and tables: the report's sections and the summary. */
@NullMarked
package org.callablecensus.reports.sections;

import org.jspecify.annotations.NullMarked;
