package org.callablecensus.extractors.rows;

/**
 * A row of the type_forms table. How often each file uses each name of typing and collections.abc,
 * each builtin generic, and |, as a type.
 */
public record TypeFormRow(String path, String name, int uses) implements Row {}
