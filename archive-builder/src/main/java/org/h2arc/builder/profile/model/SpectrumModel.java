package org.h2arc.builder.profile.model;

import java.util.List;
import java.util.function.Function;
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
      Blur blur,
      double[] cells,
      double[] transmission,
      Weighting weighting,
      Continuum.Piece continuum) {}

  /** What the absorbers and the instrument make of one window, whatever the weights. */
  private record View(Blur blur, double[] cells, double[] transmission) {}

  private final Parameters parameters;
  private final List<List<LineProfile>> profiles;
  private final List<View> views;
  private final List<Weighting> weightings;
  private final List<Continuum> continua;
  private final List<Part> parts;

  private SpectrumModel(
      Parameters parameters,
      List<List<LineProfile>> profiles,
      List<View> views,
      List<Weighting> weightings,
      List<SplinePrior> priors) {
    this.parameters = parameters;
    this.profiles = profiles;
    this.views = views;
    this.weightings = weightings;
    continua =
        priors.parallelStream()
            .map(prior -> continuum(prior, w -> views.get(w).transmission))
            .toList();
    parts = IntStream.range(0, views.size()).mapToObj(this::assemble).toList();
  }

  private Continuum continuum(SplinePrior prior, IntFunction<double[]> transmission) {
    return new Continuum(
        prior,
        prior
            .knots()
            .windowIndices()
            .mapToObj(
                w ->
                    new Continuum.Given(
                        problem().windows().get(w),
                        weightings.get(w),
                        transmission.apply(w),
                        parameters.zeroLevel(w)))
            .toList());
  }

  private Part assemble(int w) {
    View view = views.get(w);
    Continuum continuum = continua.get(problem().windows().get(w).segment());
    return new Part(
        view.blur, view.cells, view.transmission, weightings.get(w), continuum.piece(w));
  }

  /** Under stiff continua, for a fit that has yet to find its clouds. */
  public static SpectrumModel of(Parameters parameters, List<Weighting> weightings) {
    Problem problem = parameters.problem();
    double stiffness = problem.recipe().spectra().profile().stiffness();
    return build(
        parameters,
        absorber -> profiles(parameters, absorber),
        w -> blur(parameters, w),
        weightings,
        problem.knots().stream()
            .<SplinePrior>map(knots -> ContinuumPrior.stiff(knots).stiffened(stiffness))
            .toList());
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
        weightings,
        priors(Continuum::prior));
  }

  /** The same weights, in a problem with other absorbers. */
  public SpectrumModel carriedTo(Problem other) {
    Parameters next = parameters.carriedTo(other);
    return build(
        next, a -> profiles(next, a), w -> part(w).blur, weightings, priors(Continuum::prior));
  }

  /** The same absorption under other weights. */
  public SpectrumModel reweighted(IntFunction<Weighting> weighting) {
    return new SpectrumModel(
        parameters, profiles, views, problem().perWindow(weighting), priors(Continuum::prior));
  }

  /** The same absorption under other priors on the continua. */
  public SpectrumModel withPriors(Function<Continuum, SplinePrior> prior) {
    return new SpectrumModel(parameters, profiles, views, weightings, priors(prior));
  }

  private List<SplinePrior> priors(Function<Continuum, SplinePrior> prior) {
    return continua.stream().map(prior).toList();
  }

  private static SpectrumModel build(
      Parameters parameters,
      IntFunction<List<LineProfile>> profilesOf,
      IntFunction<Blur> blurOf,
      List<Weighting> weightings,
      List<SplinePrior> priors) {
    Problem problem = parameters.problem();
    List<List<LineProfile>> profiles =
        IntStream.range(0, problem.layout().absorbers()).mapToObj(profilesOf).toList();
    List<View> views =
        problem.perWindow(
            w -> {
              Blur blur = blurOf.apply(w);
              double[] cells = cells(parameters, profiles, w, absorber -> true);
              return new View(blur, cells, blur.transmit(cells));
            });
    return new SpectrumModel(parameters, profiles, views, weightings, priors);
  }

  private static List<LineProfile> profiles(Parameters parameters, int absorber) {
    return parameters.absorbs(absorber) ? parameters.visibleProfiles(absorber, false) : List.of();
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
            .placeAbsorber(profiles.get(absorber), absorber, w)
            .forEach(line -> line.dim(cells));
      }
    }
    return cells;
  }

  /** A window's transmission before blurring, had some absorbers no column. */
  public double[] cellsWithout(IntPredicate absorbers, int window) {
    return cells(parameters, profiles, window, absorbers.negate());
  }

  /**
   * What a change in a segment's transmission costs, with nothing but its continuum free.
   *
   * @param changes in the bins, by window of the problem
   */
  public double costOf(int segment, List<List<Patch>> changes) {
    Continuum now = continua.get(segment);
    Continuum changed =
        continuum(
            now.prior(),
            w -> {
              double[] transmission = views.get(w).transmission.clone();
              changes.get(w).forEach(change -> change.addTo(transmission));
              return transmission;
            });
    return changed.cost() - now.cost();
  }

  public Part part(int window) {
    return parts.get(window);
  }

  public Continuum continuum(int segment) {
    return continua.get(segment);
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
    for (Continuum continuum : continua) {
      sum += continuum.cost();
    }
    return sum;
  }
}
