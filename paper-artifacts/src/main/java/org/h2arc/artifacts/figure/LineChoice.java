package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** Which lines Figure 1 shows, and in which segment. */
final class LineChoice {

  private static final int DEFAULT_COUNT = 11;

  /** A line weaker than this share of its level's strongest shows too little to earn a panel. */
  private static final double VISIBLE_SHARE = 0.3;

  /** Anything this near a line spoils the view of it. */
  private static final double BLEND_KMS = 40;

  /** Lines of higher levels are seldom strong enough to matter. */
  private static final int BLENDING_LEVELS = 3;

  /** A segment's quality is judged this far to either side of a line: beyond a damped core. */
  private static final double REACH_KMS = 700;

  /** The stretch that a panel usually shows on either side of its line. */
  private static final double PANEL_KMS = 250;

  /**
   * A line in one segment.
   *
   * @param continuumFit the first pixel of the fit that measured it, or -1
   * @param quality the squared signal-to-noise ratio, marked down for blends; it only ranks views
   */
  record View(Transition line, Segment segment, int continuumFit, double quality) {}

  /** A segment, decoded once. */
  private static final class Spectrum {
    private final Segment segment;
    private final double[] wavelengthA;
    private final double[] flux;
    private final double[] error;

    Spectrum(Segment segment) {
      this.segment = segment;
      this.wavelengthA = segment.wavelengthA().toDoubles();
      this.flux = segment.flux().toDoubles();
      this.error = segment.error().toDoubles();
    }

    boolean covers(Interval rangeA) {
      return signalToNoise(rangeA.min(), rangeA.max()) >= 0;
    }

    /** That of the worse side. */
    double quality(double fromA, double centreA, double toA) {
      return Math.max(0, Math.min(signalToNoise(fromA, centreA), signalToNoise(centreA, toA)));
    }

    /** From the upper quartile, which absorption barely lowers and airglow barely raises. */
    private double signalToNoise(double fromA, double toA) {
      double[] ratios =
          IntStream.range(index(fromA), index(toA))
              .mapToDouble(i -> flux[i] / error[i])
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      return ratios.length == 0
          ? -1
          : Math.max(0, ratios[3 * ratios.length / 4]) * Math.sqrt(ratios.length);
    }

    private int index(double atA) {
      int found = Arrays.binarySearch(wavelengthA, atA);
      return found < 0 ? -found - 1 : found;
    }
  }

  private final Subject subject;
  private final double velocityKms;
  private final List<Spectrum> spectra;

  private LineChoice(Subject subject) {
    this.subject = subject;
    this.velocityKms = Clouds.ownVelocityKms(subject);
    this.spectra = subject.observation().segments().stream().map(Spectrum::new).toList();
  }

  /** The recipe's lines in its order, even any that the spectra miss; or else a spread. */
  static List<View> of(Subject subject) {
    LineChoice choice = new LineChoice(subject);
    List<View> asked =
        requested(subject).stream()
            .map(
                line ->
                    choice
                        .bestView(line)
                        .orElseGet(
                            () -> new View(line, subject.observation().segments().get(0), -1, 0)))
            .toList();
    return asked.isEmpty() ? choice.spread() : asked;
  }

  private static List<Transition> requested(Subject subject) {
    String names = subject.sightline().inputs().setting("figure.lines").orElse("");
    return subject.sightline().lines().h2().stream()
        .filter(line -> names.contains(line.name()))
        .sorted(Comparator.comparingInt(line -> names.indexOf(line.name())))
        .toList();
  }

  /** Deals the panels out among the levels; an undetected level gets a second only at the last. */
  private List<View> spread() {
    Map<Integer, List<View>> byLevel = new TreeMap<>();
    for (LineWidth fate : subject.component().widths()) {
      if (fate.used()) {
        bestView(subject.transition(fate.line()))
            .ifPresent(view -> byLevel.computeIfAbsent(fate.j(), j -> new ArrayList<>()).add(view));
      }
    }
    record Turn(int j, int round) {}
    List<Turn> turns = new ArrayList<>();
    byLevel.forEach(
        (j, views) ->
            IntStream.range(0, views.size())
                .forEach(
                    n ->
                        turns.add(
                            new Turn(j, n > 0 && !subject.isDetected(j) ? n + DEFAULT_COUNT : n))));
    List<Turn> dealt =
        turns.stream().sorted(Comparator.comparingInt(Turn::round)).limit(DEFAULT_COUNT).toList();
    List<View> chosen = new ArrayList<>();
    byLevel.forEach(
        (j, views) ->
            chosen.addAll(
                acrossStrength(views, (int) dealt.stream().filter(turn -> turn.j() == j).count())));
    return chosen;
  }

  /** The best-exposed line of each of this many groups in strength, the strongest first. */
  private List<View> acrossStrength(List<View> views, int count) {
    double widest =
        views.stream()
            .mapToDouble(view -> subject.predictedMilliAngstrom(view.line()))
            .max()
            .orElse(0);
    long visible =
        views.stream()
            .filter(view -> subject.predictedMilliAngstrom(view.line()) >= VISIBLE_SHARE * widest)
            .count();
    List<View> sorted =
        views.stream()
            .sorted(Comparator.comparingDouble(view -> -view.line().logStrength()))
            .limit(Math.max(count, visible))
            .toList();
    // A level with one panel shows a strong line, which says most about it.
    int groups = Math.max(count, Math.min(3, sorted.size()));
    return IntStream.range(0, count)
        .map(i -> count == 1 ? 0 : i * (groups - 1) / (count - 1))
        .mapToObj(
            group ->
                sorted.subList(
                    group * sorted.size() / groups, (group + 1) * sorted.size() / groups))
        .map(group -> group.stream().max(Comparator.comparingDouble(View::quality)).orElseThrow())
        .toList();
  }

  /** Among the segments that were used for the line, if any were. */
  private Optional<View> bestView(Transition line) {
    List<SegmentWidth> used =
        subject.component().widths().stream()
            .filter(fate -> fate.line().equals(line.name()))
            .flatMap(fate -> fate.segments().stream())
            .filter(SegmentWidth::used)
            .toList();
    List<View> views = new ArrayList<>();
    for (Spectrum spectrum : spectra) {
      Optional<SegmentWidth> measured =
          used.stream().filter(w -> w.segment().equals(spectrum.segment.name())).findFirst();
      double quality =
          spectrum.quality(
              observedA(line, -REACH_KMS), observedA(line, 0), observedA(line, REACH_KMS));
      if (measured.isPresent() || (used.isEmpty() && spectrum.covers(near(line, BLEND_KMS)))) {
        int fit = measured.map(SegmentWidth::continuumFirstPixel).orElse(-1);
        double precision =
            measured.map(SegmentWidth::width).map(Width::inverseVariance).orElse(quality * quality);
        double spoilers =
            1
                + blends(line)
                + masked(line, spectrum.segment, BLEND_KMS)
                + masked(line, spectrum.segment, PANEL_KMS) / 2;
        views.add(
            new View(line, spectrum.segment, fit, precision / (spoilers * spoilers * spoilers)));
      }
    }
    return views.stream().max(Comparator.comparingDouble(View::quality));
  }

  /** How many other lines of the low levels, from any cloud, fall on this one. */
  private int blends(Transition line) {
    Interval near = near(line, BLEND_KMS);
    return (int)
        subject.sightline().lines().h2().stream()
            .filter(
                other -> !other.equals(line) && other.j() <= Math.max(BLENDING_LEVELS, line.j()))
            .flatMapToDouble(
                other ->
                    Clouds.velocitiesKms(subject)
                        .map(v -> subject.observation().observedA(other.wavelengthA(), v)))
            .filter(near::contains)
            .count();
  }

  /** One if anything but H2 is masked near the line. */
  private double masked(Transition line, Segment segment, double reachKms) {
    Interval near = near(line, reachKms);
    return subject.spectroscopy().masks().stream()
            .anyMatch(
                m ->
                    m.kind() != Mask.Kind.H2
                        && m.segment().equals(segment.name())
                        && m.wavelengthA().overlaps(near))
        ? 1
        : 0;
  }

  private Interval near(Transition line, double reachKms) {
    return new Interval(observedA(line, -reachKms), observedA(line, reachKms));
  }

  private double observedA(Transition line, double offsetKms) {
    return subject.observation().observedA(line.wavelengthA(), velocityKms + offsetKms);
  }
}
