/**
 * The {@code census} program. Its command line, its tables, and the transforms of {@link
 * org.callablecensus.pipeline.beam} with the types that they name are the interface: any other
 * class here or in a package below is public only so that its neighbours can use it.
 */
package org.callablecensus.pipeline;
