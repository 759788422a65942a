/**
 * The {@code census} program. Its command line, its tables, and the classes that docs/library.md
 * lists are the interface: any other class is public only so that its neighbours can use it.
 */
package org.callablecensus.pipeline;
