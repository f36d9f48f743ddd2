package org.h2arc.builder.claims;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.h2arc.builder.RangeText;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Looks up what the analysis of one component found, and where each value came from. */
final class ComponentValues {
  private static final Pattern RESULT =
      Pattern.compile("(logN_J|b_J|T0)\\d{1,2}|logN_H2|logN_HI|logN_H|T_high|lnB|f_H2|n_H|I_UV");
  private static final Pattern LINE_COUNT = Pattern.compile("lines_J\\d{1,2}");
  private static final Pattern FIGURE =
      Pattern.compile("(height|distance|V_phi|V_z)@.+|separation:.+|covering_fraction");

  private static final String INPUT = "The recipe gives this value as an input.";

  private final Sightline sightline;
  private final String name;
  private final Optional<Component> component;

  ComponentValues(Sightline sightline, String name) {
    this.sightline = sightline;
    this.name = name;
    this.component = sightline.component(name);
  }

  /** Empty for a name that no recipe could compute. */
  Optional<Recomputed> of(String quantity, @Nullable Model model) {
    if (RESULT.matcher(quantity).matches() || Quantities.species(quantity).isPresent()) {
      return Optional.of(result(quantity, model));
    } else if (LINE_COUNT.matcher(quantity).matches()) {
      return Optional.of(lineCount(Integer.parseInt(quantity.substring("lines_J".length()))));
    } else if (FIGURE.matcher(quantity).matches()) {
      return Optional.of(figure(quantity));
    }
    return switch (quantity) {
      case Quantities.VELOCITY ->
          Optional.of(
              row(quantity, Model.FITTED).isPresent()
                  ? result(quantity, Model.FITTED)
                  : velocity());
      case "logN_HI_21cm" -> Optional.of(estimate(Hydrogen.Source.EMISSION, "a 21 cm profile"));
      case "logN_HI_OI" -> Optional.of(estimate(Hydrogen.Source.OXYGEN, "O I"));
      default -> Optional.empty();
    };
  }

  boolean isFromPublishedColumns() {
    return entry() == Cloud.Entry.COLUMNS;
  }

  private Cloud.Entry entry() {
    // A sum of components is no cloud of the recipe.
    return sightline.summary().cloud(name).map(Cloud::entry).orElse(Cloud.Entry.NOT_FITTED);
  }

  /** The caveats of a quantity that is a row of results; any other quantity has none. */
  List<Caveat> caveats(String quantity, @Nullable Model model) {
    return Caveats.of(sightline.summary()).beside(row(quantity, model).stream().toList());
  }

  private Optional<Result> row(String quantity, @Nullable Model model) {
    Summary summary = sightline.summary();
    return (model == null
            ? summary.headline(name, quantity)
            : summary.result(name, model, quantity))
        .filter(result -> result.status() != Status.NOT_MEASURED);
  }

  private Recomputed result(String quantity, @Nullable Model model) {
    Optional<Result> found = row(quantity, model);
    if (found.isEmpty()) {
      return Recomputed.missing(
          isFromPublishedColumns() && quantity.matches("b_J.*|lnB")
              ? "Published columns do not give this; it takes spectra or widths."
              : "This recipe does not measure this quantity.");
    }
    Result result = found.get();
    return new Recomputed(
        result.status(),
        result.value(),
        result.multimodal(),
        Quantities.unit(quantity),
        basis(result),
        whyUntestable(result));
  }

  private String whyUntestable(Result result) {
    if (isFromPublishedColumns() && result.quantity().startsWith("logN_J")) {
      return INPUT;
    } else if (result.model() == Model.FITTED
        || !result.quantity().equals(Quantities.ATOMIC_COLUMN)) {
      return "";
    }
    long givenEnds =
        DoubleStream.of(result.value().p16(), result.value().p84())
            .filter(end -> estimates(Hydrogen.Source.GIVEN).stream().anyMatch(e -> isEnd(e, end)))
            .count();
    return switch ((int) givenEnds) {
      case 0 -> "";
      case 1 -> "One end of this range is an input.";
      default -> INPUT;
    };
  }

  private static boolean isEnd(Hydrogen.Estimate estimate, double end) {
    return estimate.logNHi().min() == end || estimate.logNHi().max() == end;
  }

  private String basis(Result result) {
    Optional<Hydrogen> hydrogen = component.map(Component::hydrogen);
    String atomic =
        hydrogen
            .map(Hydrogen::logNHi)
            .map(n -> "log N(HI) = " + RangeText.fixed(n, 2))
            .orElse("no N(HI)");
    return switch (result.quantity()) {
      case Quantities.ATOMIC_COLUMN ->
          result.model() == Model.FITTED ? data() : "the recipe's estimates of N(HI)";
      case Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION ->
          "%s, and log N(H2) = %s from %s"
              .formatted(atomic, Numbers.fixed(hydrogen.orElseThrow().logNH2(), 2), data());
      case Quantities.DENSITY, Quantities.RADIATION_FIELD ->
          "%s Cloudy models, %s, and %s"
              .formatted(
                  component.map(Component::cloudy).orElseThrow().nodes().size(), atomic, data());
      default -> data();
    };
  }

  private String data() {
    Spectroscopy spectroscopy = sightline.spectroscopy();
    return switch (entry()) {
      case COLUMNS -> "the published level columns";
      case WIDTHS -> "the table of equivalent widths";
      case NOT_FITTED -> "the sum of the components";
      case SPECTRA ->
          "the spectra"
              + (spectroscopy == null ? "" : " (" + spectroscopy.method().label() + " method)");
    };
  }

  private Recomputed lineCount(int j) {
    return component
        .filter(found -> j < found.likelihoods().size())
        .map(found -> Recomputed.exactly(found.likelihoods().get(j).lineCount(), "", data()))
        .orElse(Recomputed.missing("This recipe measures no lines of this level."));
  }

  private Recomputed velocity() {
    Optional<Cloud> cloud = sightline.summary().cloud(name);
    return cloud
        .map(Cloud::fittedVelocityKms)
        .map(kms -> Recomputed.exactly(kms, "km/s", data()))
        .or(
            () ->
                cloud
                    .map(Cloud::velocityKms)
                    .map(kms -> Recomputed.exactly(kms, "km/s", "").untestableBecause(INPUT)))
        .orElse(Recomputed.missing("This recipe gives the component no velocity."));
  }

  private List<Hydrogen.Estimate> estimates(Hydrogen.Source source) {
    return component.map(Component::hydrogen).map(Hydrogen::estimates).orElse(List.of()).stream()
        .filter(estimate -> estimate.source() == source)
        .toList();
  }

  private Recomputed estimate(Hydrogen.Source source, String from) {
    String unit = Quantities.unit(Quantities.ATOMIC_COLUMN);
    return estimates(source).stream()
        .findFirst()
        .map(
            e ->
                new Recomputed(
                    Status.RANGE, Percentiles.range(e.logNHi()), false, unit, e.basis(), ""))
        .orElse(Recomputed.missing("This recipe has no N(HI) from " + from + "."));
  }

  private Recomputed figure(String id) {
    Kinematics kinematics = component.map(Component::kinematics).orElse(null);
    if (kinematics == null) {
      return Recomputed.missing("This recipe has no kinematics.");
    }
    return kinematics.figures().stream()
        .filter(figure -> figure.id().equals(id) && !Double.isNaN(figure.value()))
        .findFirst()
        .map(figure -> recomputed(figure, kinematics))
        .orElse(Recomputed.missing("The recipe's kinematics give no value named " + id + "."));
  }

  private static Recomputed recomputed(Kinematics.Figure figure, Kinematics kinematics) {
    Interval interval = figure.interval();
    if (interval != null) {
      double none = Double.NaN;
      Percentiles value =
          new Percentiles(none, interval.min(), figure.value(), interval.max(), none, none);
      return new Recomputed(
          Status.MEASURED, value, false, figure.unit(), "the recipe's counts of sightlines", "");
    }
    String basis =
        figure.id().startsWith("V_")
            ? "V_LSR = %s km/s, R0 = %s kpc, V0 = %s km/s and the recipe's lag"
                .formatted(
                    Numbers.fixed(kinematics.lsrVelocityKms(), 0),
                    Numbers.shortest(kinematics.solarRadiusKpc()),
                    Numbers.shortest(kinematics.solarSpeedKms()))
            : "the recipe's positions and distances";
    return Recomputed.exactly(figure.value(), figure.unit(), basis);
  }
}
