/** Formats numbers and escapes untrusted text, in the same way for every output. */
@NullMarked
package org.callablecensus.reports.text;

import org.jspecify.annotations.NullMarked;
