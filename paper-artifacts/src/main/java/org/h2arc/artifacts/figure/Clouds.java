package org.h2arc.artifacts.figure;

import java.util.stream.DoubleStream;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Cloud;

/** Where a sightline's clouds lie: as fitted, or else as the recipe gives them. */
final class Clouds {

  private Clouds() {}

  static double ownVelocityKms(Subject subject) {
    return subject.summary().cloud(subject.name()).orElseThrow().bestVelocityKms();
  }

  static DoubleStream velocitiesKms(Subject subject) {
    return subject.summary().clouds().stream().mapToDouble(Cloud::bestVelocityKms);
  }
}
