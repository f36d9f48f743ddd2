package org.h2arc.store.model;

/**
 * Which revision of one method made a sightline. A revision rises when a correction moves results.
 */
public record MethodRevision(String method, int revision) {}
