package org.h2arc.builder.recipe;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Method;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a component's {@code structure}, its range of {@code b}, its parts and its species. */
final class StructureReader {
  static final List<String> KEYS =
      List.of("structure", "b", "part.velocity", "part.b", "part.log_n", SpeciesReader.KEY);

  private static final List<String> OWN_KEYS = List.of("structure", "b", "part", SpeciesReader.KEY);

  private static final int MOST_PARTS = 8;

  /** Gas further than this from a component is a component of its own. */
  private static final double FURTHEST_PART_KMS = 100;

  /** What the key {@code structure} may say. */
  private enum Choice implements Labelled {
    AUTO,
    SINGLE
  }

  private final int levels;
  private final double velocityKms;
  private final @Nullable Interval bKms;
  private final List<RecipeTable> tables;
  private final List<PartSettings> parts;

  private StructureReader(RecipeTable component, double velocityKms) {
    this.velocityKms = velocityKms;
    levels = LineCatalogue.standard().levels().size();
    bKms = rangeOfB(component);
    int[] count = {0};
    tables = component.tables("part", part -> Integer.toString(++count[0]));
    if (tables.size() > MOST_PARTS) {
      throw component.error(
          "part",
          "a component has at most " + MOST_PARTS + " parts. Remove some, or make two components.");
    }
    parts = tables.stream().map(this::part).toList();
  }

  /** Records nothing where the profile method does not fit the component. */
  static StructureSettings read(
      RecipeTable component, Method method, Cloud.Entry entry, @Nullable Double velocityKms) {
    boolean inSpectra = entry == Cloud.Entry.SPECTRA || entry == Cloud.Entry.NOT_FITTED;
    if (!inSpectra || velocityKms == null) {
      for (String key : OWN_KEYS) {
        if (component.has(key)) {
          throw component.error(
              key, "a component with widths or columns is not fitted to the spectra. Remove it.");
        }
      }
      return StructureSettings.SINGLE;
    }
    if (method != Method.PROFILE) {
      ProfileSettings.refuse(component, OWN_KEYS);
      return StructureSettings.SINGLE;
    }
    StructureReader reader = new StructureReader(component, velocityKms);
    if (!reader.parts.isEmpty()) {
      if (component.has("structure")) {
        throw component.error(
            "structure",
            "the component lists its parts, which are its structure. Remove this key, or the parts.");
      }
      reader.checkTies();
      component.record("structure", StructureSettings.Kind.LISTED.label());
      return new StructureSettings(
          StructureSettings.Kind.LISTED, reader.bKms, reader.parts, SpeciesReader.read(component));
    }
    boolean auto = component.choice("structure", Choice.class, Choice.AUTO) == Choice.AUTO;
    return new StructureSettings(
        auto ? StructureSettings.Kind.AUTO : StructureSettings.Kind.SINGLE,
        reader.bKms,
        List.of(),
        SpeciesReader.read(component));
  }

  private static @Nullable Interval rangeOfB(RecipeTable component) {
    component.parsedList(
        "b",
        text -> text.matches("-?[0-9.]+") ? PartSyntax.B.parse(text) : PartParameter.FREE,
        PartSyntax.B::canonical);
    Interval range = component.range("b").orElse(null);
    if (range != null && range.length() == 0) {
      throw component.error(
          "b",
          "this is a range, [min, max] in km/s. To hold b, add a [[component.part]] with b = \"held "
              + Numbers.shortest(range.min())
              + "\".");
    }
    return range;
  }

  private PartSettings part(RecipeTable table) {
    PartParameter velocity =
        table
            .parsed("velocity", PartSyntax.VELOCITY::parse, PartSyntax.VELOCITY::canonical)
            .orElse(PartParameter.FREE);
    table.record("velocity", PartSyntax.VELOCITY.canonical(velocity));
    double apartKms =
        velocity instanceof PartParameter.Tied tied
            ? tied.offset()
            : value(velocity).orElse(velocityKms) - velocityKms;
    if (Math.abs(apartKms) > FURTHEST_PART_KMS) {
      throw table.error(
          "velocity",
          "a part lies within "
              + Numbers.shortest(FURTHEST_PART_KMS)
              + " km/s of its component, which is at "
              + Numbers.shortest(velocityKms)
              + " km/s. Give the velocity itself, not an offset, or add a component.");
    }
    List<PartParameter> b = byLevel(table, "b", PartSyntax.B);
    Interval range = bKms;
    if (range != null
        && b.stream()
            .flatMap(level -> value(level).stream())
            .anyMatch(value -> !range.contains(value))) {
      throw table.error(
          "b", "this lies outside the component's own range of b. Change one of them.");
    }
    List<PartParameter> logN = byLevel(table, "log_n", PartSyntax.LOG_N);
    if (!logN.isEmpty() && !table.isList("log_n") && value(logN.get(0)).isPresent()) {
      throw table.error(
          "log_n",
          "each level has its own column. Give a list from J = 0, such as [15.2, 15.6, \"free\"].");
    }
    return new PartSettings(velocity, b, logN);
  }

  /** A list runs from J = 0, and a lone value serves every level. */
  private List<PartParameter> byLevel(RecipeTable table, String key, PartSyntax syntax) {
    List<PartParameter> given = table.parsedList(key, syntax::parse, syntax::canonical);
    if (given.size() > levels) {
      throw table.error(
          key,
          "the levels run from J = 0 to "
              + (levels - 1)
              + ", so the list is too long. Shorten it.");
    }
    if (given.isEmpty() || table.isList(key)) {
      return given;
    }
    List<PartParameter> all = Collections.nCopies(levels, given.get(0));
    table.record(key, String.join(", ", all.stream().map(syntax::canonical).toList()));
    return all;
  }

  private static Optional<Double> value(PartParameter parameter) {
    if (parameter instanceof PartParameter.Held held) {
      return Optional.of(held.value());
    }
    return parameter instanceof PartParameter.Free free
        ? Optional.ofNullable(free.start())
        : Optional.empty();
  }

  private void checkTies() {
    checkTies("velocity", PartSettings::velocityKms);
    for (int j = 0; j < levels; j++) {
      int level = j;
      checkTies("b", part -> part.bKms(level));
      checkTies("log_n", part -> part.logN(level));
    }
  }

  private void checkTies(String key, Function<PartSettings, PartParameter> parameter) {
    for (int first = 0; first < parts.size(); first++) {
      int part = first;
      for (int steps = 0;
          parameter.apply(parts.get(part)) instanceof PartParameter.Tied tied;
          steps++) {
        if (tied.part() < 0 || tied.part() >= parts.size()) {
          throw tables
              .get(part)
              .error(
                  key,
                  "there is no part "
                      + (tied.part() + 1)
                      + ". This component's parts are numbered from 1 to "
                      + parts.size()
                      + ", in the recipe's order.");
        }
        if (steps == parts.size()) {
          throw tables
              .get(part)
              .error(
                  key,
                  "this tie leads back to its own part. Leave one part of the chain free or held.");
        }
        part = tied.part();
      }
    }
  }
}
