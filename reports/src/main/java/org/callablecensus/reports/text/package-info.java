/** Numbers and untrusted text as every output writes them. */
@NullMarked
package org.callablecensus.reports.text;

import org.jspecify.annotations.NullMarked;
