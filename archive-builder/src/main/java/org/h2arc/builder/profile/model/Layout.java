package org.h2arc.builder.profile.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.h2arc.builder.profile.model.Absorber.Quantity;

/**
 * Where each parameter sits in the vector that is fitted. The absorbers' parameters come first, and
 * are shared by all windows. One that is tied has no place of its own: it is another's, plus an
 * offset. The instrument's follow.
 */
public final class Layout {
  /**
   * One of the absorbers' parameters.
   *
   * @param absorber the one that it belongs to, and that any others are tied to
   */
  public record Slot(int absorber, Quantity quantity, boolean held) {}

  private record Link(int parameter, double offset) {}

  private final List<Slot> slots = new ArrayList<>();
  private final List<Map<Quantity, Link>> links = new ArrayList<>();
  private final Map<Absorber.Key, Integer> byKey = new HashMap<>();
  private final int segments;
  private final int windows;

  Layout(List<Absorber> absorbers, int segments, int windows) {
    this.segments = segments;
    this.windows = windows;
    for (Absorber absorber : absorbers) {
      if (byKey.put(absorber.key(), links.size()) != null) {
        throw new IllegalArgumentException(absorber.key() + " is listed twice");
      }
      links.add(new EnumMap<>(Quantity.class));
    }
    for (int absorber = 0; absorber < absorbers.size(); absorber++) {
      for (Quantity quantity : Quantity.values()) {
        resolve(absorbers, absorber, quantity, 0);
      }
    }
  }

  private Link resolve(List<Absorber> absorbers, int absorber, Quantity quantity, int depth) {
    Link link = links.get(absorber).get(quantity);
    if (link != null) {
      return link;
    }
    if (depth > absorbers.size()) {
      throw new IllegalArgumentException(absorbers.get(absorber).key() + " is tied to itself");
    }
    Absorber.Constraint constraint = absorbers.get(absorber).constraint(quantity);
    if (constraint instanceof Absorber.Tied tied && find(tied.to()).isPresent()) {
      Link target = resolve(absorbers, find(tied.to()).getAsInt(), quantity, depth + 1);
      link = new Link(target.parameter, target.offset + tied.offset());
    } else {
      link = new Link(slots.size(), 0);
      slots.add(new Slot(absorber, quantity, constraint instanceof Absorber.Held));
    }
    links.get(absorber).put(quantity, link);
    return link;
  }

  /** An absorber's place in the list. */
  public OptionalInt find(Absorber.Key key) {
    Integer index = byKey.get(key);
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  public int absorbers() {
    return links.size();
  }

  public int segments() {
    return segments;
  }

  public int windows() {
    return windows;
  }

  /** The absorbers' parameters, which are the first of the vector. */
  public List<Slot> slots() {
    return Collections.unmodifiableList(slots);
  }

  public int parameter(int absorber, Quantity quantity) {
    return requireNonNull(links.get(absorber).get(quantity)).parameter;
  }

  /** The absorber's value less that of its parameter. */
  double offset(int absorber, Quantity quantity) {
    return requireNonNull(links.get(absorber).get(quantity)).offset;
  }

  /** Whether the absorber's value is neither held nor tied. */
  public boolean isOwn(int absorber, Quantity quantity) {
    Slot slot = slots.get(parameter(absorber, quantity));
    return slot.absorber == absorber && !slot.held;
  }

  public boolean isHeld(int parameter) {
    return parameter < slots.size() && slots.get(parameter).held;
  }

  public int logN(int absorber) {
    return parameter(absorber, Quantity.LOG_N);
  }

  public int lnB(int absorber) {
    return parameter(absorber, Quantity.LN_B);
  }

  public int velocity(int absorber) {
    return parameter(absorber, Quantity.VELOCITY);
  }

  public boolean isLogN(int parameter) {
    return parameter < slots.size() && slots.get(parameter).quantity == Quantity.LOG_N;
  }

  public boolean isLnB(int parameter) {
    return parameter < slots.size() && slots.get(parameter).quantity == Quantity.LN_B;
  }

  /** The share of the line-spread function's light that is in a broad halo. */
  public int halo() {
    return slots.size();
  }

  public int segmentOffset(int segment) {
    return halo() + 1 + segment;
  }

  /** The log of the resolution element over its nominal width. */
  public int lnBroadening(int segment) {
    return segmentOffset(segments) + segment;
  }

  /** A window's offset from the rest of its segment. */
  public int windowOffset(int window) {
    return lnBroadening(segments) + 2 * window;
  }

  public int zeroLevel(int window) {
    return windowOffset(window) + 1;
  }

  /** The vector whose product with the parameters is the sum of these. */
  public double[] selecting(int... parameters) {
    double[] vector = new double[size()];
    for (int parameter : parameters) {
      vector[parameter] = 1;
    }
    return vector;
  }

  public int size() {
    return windowOffset(windows);
  }
}
