package org.h2arc.builder.profile.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The model of every window at one point, with the continua marginalised. */
public final class SpectrumModel {
  /**
   * The model of one window.
   *
   * @param cells the transmission before blurring, and {@code transmission} that of each bin
   */
  public record Part(
      Blur blur, double[] cells, double[] transmission, Weighting weighting, Continuum continuum) {}

  private final Parameters parameters;
  private final List<List<LineProfile>> profiles;
  private final List<Part> parts;

  private SpectrumModel(Parameters parameters, List<List<LineProfile>> profiles, List<Part> parts) {
    this.parameters = parameters;
    this.profiles = profiles;
    this.parts = parts;
  }

  public static SpectrumModel of(Parameters parameters, List<Weighting> weightings) {
    return build(
        parameters,
        absorber -> profiles(parameters, absorber),
        w -> blur(parameters, w),
        weightings);
  }

  /** The model at another point, which reuses whatever has not changed. */
  public SpectrumModel movedTo(Parameters next) {
    return build(
        next,
        a ->
            next.logN(a) == parameters.logN(a) && next.lnB(a) == parameters.lnB(a)
                ? profiles.get(a)
                : profiles(next, a),
        w ->
            next.fwhmKms(w) == parameters.fwhmKms(w) && next.haloShare() == parameters.haloShare()
                ? part(w).blur
                : blur(next, w),
        parts.stream().map(Part::weighting).toList());
  }

  /** The same weights, in a problem with other absorbers. */
  public SpectrumModel carriedTo(Problem other) {
    Parameters next = parameters.carriedTo(other);
    return build(
        next,
        a -> profiles(next, a),
        w -> part(w).blur,
        parts.stream().map(Part::weighting).toList());
  }

  /** The same absorption under other weights. */
  public SpectrumModel reweighted(IntFunction<Weighting> weighting) {
    return new SpectrumModel(
        parameters,
        profiles,
        problem()
            .perWindow(
                w ->
                    part(
                        parameters,
                        w,
                        part(w).blur,
                        part(w).cells,
                        part(w).transmission,
                        weighting.apply(w))));
  }

  private static SpectrumModel build(
      Parameters parameters,
      IntFunction<List<LineProfile>> profilesOf,
      IntFunction<Blur> blurOf,
      List<Weighting> weightings) {
    Problem problem = parameters.problem();
    List<List<LineProfile>> profiles =
        IntStream.range(0, problem.layout().absorbers()).mapToObj(profilesOf).toList();
    List<Part> parts =
        problem.perWindow(
            w -> {
              Blur blur = blurOf.apply(w);
              double[] cells = cells(parameters, profiles, w, absorber -> true);
              return part(parameters, w, blur, cells, blur.transmit(cells), weightings.get(w));
            });
    return new SpectrumModel(parameters, profiles, parts);
  }

  private static List<LineProfile> profiles(Parameters parameters, int absorber) {
    return parameters.absorbs(absorber) ? parameters.profiles(absorber, false) : List.of();
  }

  private static Blur blur(Parameters parameters, int w) {
    return parameters.blur(w, parameters.problem().windows().get(w).bins());
  }

  private static double[] cells(
      Parameters parameters, List<List<LineProfile>> profiles, int w, IntPredicate included) {
    double[] cells = Vectors.filled(parameters.problem().windows().get(w).cells().count(), 1);
    for (int absorber = 0; absorber < profiles.size(); absorber++) {
      if (included.test(absorber)) {
        parameters
            .place(profiles.get(absorber), parameters.velocityKms(absorber), w)
            .forEach(line -> line.dim(cells));
      }
    }
    return cells;
  }

  /** A window's transmission before blurring, had some absorbers no column. */
  public double[] cellsWithout(IntPredicate absorbers, int window) {
    return cells(parameters, profiles, window, absorbers.negate());
  }

  private static Part part(
      Parameters parameters,
      int w,
      Blur blur,
      double[] cells,
      double[] transmission,
      Weighting weighting) {
    Window window = parameters.problem().windows().get(w);
    Continuum continuum = new Continuum(window, weighting, transmission, parameters.zeroLevel(w));
    return new Part(blur, cells, transmission, weighting, continuum);
  }

  /** What a change in a window's transmission costs, with nothing but its continuum free. */
  public double costOf(int window, double[] change) {
    Part now = part(window);
    double[] changed = now.transmission.clone();
    Vectors.add(changed, 1, change);
    return part(parameters, window, now.blur, now.cells, changed, now.weighting).continuum.cost()
        - now.continuum.cost();
  }

  public Part part(int window) {
    return parts.get(window);
  }

  public Parameters parameters() {
    return parameters;
  }

  public Problem problem() {
    return parameters.problem();
  }

  /** Minus twice the log marginal likelihood. Only models with the same weights can be compared. */
  public double cost() {
    double sum = 0;
    for (Part part : parts) {
      sum += part.continuum.cost();
    }
    return sum;
  }
}
