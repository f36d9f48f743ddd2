package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.recipe.PartParameter;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.store.model.Transition;
import org.jspecify.annotations.Nullable;

/**
 * One level of one species, in one part of one cloud: one Voigt profile for each of its lines.
 *
 * @param cloud an index into the problem's clouds
 * @param part counted from zero within the cloud
 */
public record Absorber(
    int cloud,
    int part,
    Species species,
    int level,
    Constraint velocityKms,
    Constraint bKms,
    Constraint logN) {
  /** Names an absorber, wherever it stands in the list. */
  public record Key(int cloud, int part, String species, int level) {}

  /** The three parameters of an absorber. */
  public enum Quantity {
    LOG_N,
    LN_B,
    VELOCITY
  }

  /** Whether a parameter is fitted. Values are in km/s or in log N. */
  public sealed interface Constraint {}

  /** Fitted, from a starting value if there is one. */
  public record Free(@Nullable Double start) implements Constraint {}

  /** Known exactly. */
  public record Held(double value) implements Constraint {}

  /**
   * Shares another absorber's parameter, or is free if the list has no such absorber.
   *
   * @param offset added to a velocity in km/s, to log N in dex, or to the natural logarithm of b
   */
  public record Tied(Key to, double offset) implements Constraint {}

  /**
   * The absorbers of one species in a cloud. The levels of a part share its velocity. The first
   * part has every level, and the others those that are analysed or given a column.
   */
  public static List<Absorber> ofParts(int cloud, Species species, List<PartSettings> parts) {
    List<Absorber> absorbers = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      PartSettings given = parts.get(part);
      int wanted =
          part == 0 ? Integer.MAX_VALUE : Math.max(species.analysedLevels(), given.logN().size());
      for (int level = 0; level < Math.min(wanted, species.levels().size()); level++) {
        Key own = new Key(cloud, part, species.name(), level);
        Constraint velocity =
            level == 0
                ? constraint(given.velocityKms(), own)
                : new Tied(new Key(cloud, part, species.name(), 0), 0);
        absorbers.add(
            new Absorber(
                cloud,
                part,
                species,
                level,
                velocity,
                constraint(given.bKms(level), own),
                constraint(given.logN(level), own)));
      }
    }
    return absorbers;
  }

  private static Constraint constraint(PartParameter given, Key own) {
    if (given instanceof PartParameter.Tied tied) {
      return new Tied(new Key(own.cloud(), tied.part(), own.species(), own.level()), tied.offset());
    }
    return given instanceof PartParameter.Held held
        ? new Held(held.value())
        : new Free(((PartParameter.Free) given).start());
  }

  public Key key() {
    return new Key(cloud, part, species.name(), level);
  }

  public List<Transition> lines() {
    return species.levels().get(level);
  }

  public boolean isOf(int cloud, String species) {
    return this.cloud == cloud && this.species.name().equals(species);
  }

  public Constraint constraint(Quantity quantity) {
    return switch (quantity) {
      case LOG_N -> logN;
      case LN_B -> bKms;
      case VELOCITY -> velocityKms;
    };
  }

  /** The held or starting value of a parameter, as it is fitted. */
  public OptionalDouble given(Quantity quantity) {
    Double value = null;
    if (constraint(quantity) instanceof Held held) {
      value = held.value();
    } else if (constraint(quantity) instanceof Free free) {
      value = free.start();
    }
    if (value == null) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(quantity == Quantity.LN_B ? FastMath.log(value) : value);
  }
}
