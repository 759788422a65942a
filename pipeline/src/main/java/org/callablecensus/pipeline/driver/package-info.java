/** The driver: one run from its sources to its committed result. */
package org.callablecensus.pipeline.driver;
