package org.h2arc.store.model;

import org.h2arc.store.grid.Blob;

/**
 * A file, byte for byte.
 *
 * @param key the recipe key that names it and its place there, unique within a sightline, such as
 *     {@code spectra.2}
 * @param pattern the path or glob as the recipe writes it
 * @param name the file's name, without its folder
 */
public record InputFile(String key, String pattern, String name, Blob content) {}
