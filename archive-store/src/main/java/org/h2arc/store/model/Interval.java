package org.h2arc.store.model;

/** A closed range, in the unit that its user names. */
public record Interval(double min, double max) {
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  public boolean overlaps(Interval other) {
    return min <= other.max && other.min <= max;
  }

  public double centre() {
    return (min + max) / 2;
  }

  public double length() {
    return max - min;
  }
}
