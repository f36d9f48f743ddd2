package org.h2arc.store.model;

/**
 * One fact about how a file was read. It names no file or path, because it enters the digest.
 *
 * @param inputKey the key of its {@link InputFile}
 * @param aspect such as {@code columns}, {@code units} or {@code rows left out}
 */
public record InputReading(String inputKey, String aspect, String detail) {}
