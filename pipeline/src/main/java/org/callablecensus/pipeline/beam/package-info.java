/**
 * The census as five Beam transforms, which only wire the classes of the worker package together.
 * They are applied in the order {@link org.callablecensus.pipeline.beam.ReadSnapshots}, {@link
 * org.callablecensus.pipeline.beam.ExtractFacts}, {@link
 * org.callablecensus.pipeline.beam.MarkDuplicates}, {@link
 * org.callablecensus.pipeline.beam.ClassifySnapshots} and {@link
 * org.callablecensus.pipeline.beam.WriteTables}.
 */
package org.callablecensus.pipeline.beam;
