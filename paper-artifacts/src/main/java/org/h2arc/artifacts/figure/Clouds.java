package org.h2arc.artifacts.figure;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Cloud;

/** Where a sightline's clouds lie: as fitted, or else as the recipe gives them. */
final class Clouds {

  private Clouds() {}

  /** NaN for a cloud that was given none. */
  static double velocityKms(Cloud cloud) {
    return Objects.requireNonNullElse(
        cloud.fittedVelocityKms(), Objects.requireNonNullElse(cloud.velocityKms(), Double.NaN));
  }

  static double ownVelocityKms(Subject subject) {
    return velocityKms(subject.summary().cloud(subject.name()).orElseThrow());
  }

  static DoubleStream velocitiesKms(Subject subject) {
    return subject.summary().clouds().stream().mapToDouble(Clouds::velocityKms);
  }
}
