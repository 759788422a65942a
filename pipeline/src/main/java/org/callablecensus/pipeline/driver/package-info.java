/**
 * The part of a run that stays in the user's process. It starts the Beam job, checks what the job
 * delivered, and commits the result.
 */
package org.callablecensus.pipeline.driver;
