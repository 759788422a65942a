/** What the transforms call, as plain Java: reading, planning, parsing, classifying and writing. */
package org.callablecensus.pipeline.worker;
