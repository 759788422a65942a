/**
 * The {@code census} program. Its command line and its tables are the interface: a class here or in
 * a package below is public only so that its neighbours can use it.
 */
package org.callablecensus.pipeline;
