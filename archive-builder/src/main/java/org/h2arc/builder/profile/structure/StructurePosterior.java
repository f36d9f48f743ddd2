package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.posterior.CloudDraws;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;

/** What the sampler found of one cloud. */
public final class StructurePosterior {
  /** Fine enough to draw a line of b = 1 km/s, and wide enough for any companion. */
  private static final Axis PROFILE_KMS = Axis.spanning(-80, 80, 0.4);

  /** Above this probability of the most parts that are tried, more would probably be used. */
  private static final double CROWDED = 0.95;

  /**
   * An error in all of a cloud's columns together that no pixel shows. Weak stellar and atomic
   * lines hide in damped troughs, and the lines' strengths are known to a few per cent, while
   * damping wings can fix a column to 0.003 dex.
   */
  private static final double SYSTEMATIC_DEX = 0.01;

  private static final int VELOCITY_DRAWS = 4000;

  private final SampledSpecies subject;
  private final SamplerRuns runs;
  private final SamplerRun pooled;
  private final StructureSpace space;
  private final Percentiles velocityKms;

  StructurePosterior(SampledSpecies subject, StructureSpace space, SamplerRuns runs) {
    this.subject = subject;
    this.space = space;
    this.runs = runs;
    pooled = runs.pooled();
    velocityKms = drawnVelocityKms();
  }

  public SampledSpecies subject() {
    return subject;
  }

  /** Whether a level had lines to sample; if not, its draws of log N mean nothing. */
  public boolean constrains(int level) {
    return space.placeOf(level) >= 0;
  }

  /** Each level's summed column and main b, under each Doppler model. */
  public CloudDraws draws() {
    return new CloudDraws(Model.doppler().stream().map(this::under).toList());
  }

  /** Draws of the column in all the levels that had lines, for a species with one Doppler model. */
  public double[] summedLogN() {
    return pooled.population().stream()
        .map(Particle::structure)
        .mapToDouble(
            member ->
                FastMath.log10(
                    space.levels().stream()
                        .mapToDouble(level -> FastMath.pow(10, member.totalLogN(level.level())))
                        .reduce(0, Double::sum)))
        .toArray();
  }

  /** Where the Doppler models cannot differ, one stands for all three. */
  private Model sampled(Model model) {
    return models().contains(model) ? model : models().get(0);
  }

  private List<Model> models() {
    return space.prior().models();
  }

  private CloudDraws.UnderModel under(Model model) {
    List<Structure> members =
        pooled.membersOf(sampled(model)).stream().map(Particle::structure).toList();
    double[][] logN = new double[subject.levels()][];
    double[][] bKms = new double[subject.levels()][];
    RandomGenerator random = new MersenneTwister(subject.cloud());
    double[] shared = DoubleStream.generate(random::nextGaussian).limit(members.size()).toArray();
    for (int level = 0; level < logN.length; level++) {
      int j = level;
      logN[j] = members.stream().mapToDouble(member -> member.totalLogN(j)).toArray();
      Vectors.add(logN[j], space.prior().holdsColumn(j) ? 0 : SYSTEMATIC_DEX, shared);
      bKms[j] =
          members.stream().mapToDouble(member -> FastMath.exp(member.main().lnB()[j])).toArray();
    }
    return new CloudDraws.UnderModel(
        model,
        pooled.logProbability(sampled(model)) - pooled.logProbability(sampled(Model.INDEPENDENT)),
        logN,
        bKms);
  }

  /**
   * The mean of the parts' velocities, weighted by their columns, averaged over the Doppler models.
   */
  public Percentiles velocityKms() {
    return velocityKms;
  }

  private Percentiles drawnVelocityKms() {
    RandomGenerator random = new MersenneTwister(subject.cloud());
    DoubleStream.Builder draws = DoubleStream.builder();
    for (Model model : models()) {
      List<Particle> members = pooled.membersOf(model);
      for (long k = Math.round(VELOCITY_DRAWS * pooled.probability(model)); k > 0; k--) {
        Particle member = members.get(random.nextInt(members.size()));
        draws.add(
            meanVelocityKms(placed(member))
                + space.likelihood().shiftSigmaKms() * random.nextGaussian());
      }
    }
    double[] sorted = draws.build().sorted().toArray();
    return Percentiles.of(probability -> Quantiles.ofSorted(sorted, 0, probability));
  }

  private double meanVelocityKms(Structure structure) {
    double moment = 0;
    double total = 0;
    for (SampledLevel level : space.levels()) {
      double[] columns = structure.columns(level.level());
      for (int part = 0; part < columns.length; part++) {
        moment += columns[part] * structure.parts().get(part).velocityKms();
        total += columns[part];
      }
    }
    return moment / total;
  }

  /** In the recipe's frame. */
  private Structure placed(Particle member) {
    double shiftKms = subject.centreKms() + space.likelihood().shiftKms(member.vectors());
    return member.placed().withAll(part -> part.movedBy(shiftKms));
  }

  /** For each number of parts that was drawn, its probability and its best fit. */
  public List<CloudStructure> structures() {
    Model favoured =
        models().stream().max(Comparator.comparingDouble(pooled::logProbability)).orElseThrow();
    // A disfavoured model's draw stands in only where the favoured model has none.
    Comparator<Particle> preference =
        Comparator.comparing((Particle member) -> member.structure().model() != favoured)
            .thenComparingDouble(Particle::chiSquare);
    List<Particle> best =
        pooled.population().stream()
            .collect(
                Collectors.toMap(
                    member -> member.structure().size(),
                    member -> member,
                    BinaryOperator.minBy(preference),
                    TreeMap::new))
            .values()
            .stream()
            .toList();
    double least = best.stream().mapToDouble(Particle::chiSquare).min().orElseThrow();
    return best.stream()
        .map(
            member ->
                new CloudStructure(
                    pooled.probability(member.structure().size()),
                    member.chiSquare() - least,
                    parts(placed(member))))
        .toList();
  }

  /** Listed parts keep their order; others are ranked by column. */
  private List<CloudStructure.SubComponent> parts(Structure structure) {
    List<Integer> order =
        space.prior() instanceof ListedParts
            ? IntStream.range(0, structure.size()).boxed().toList()
            : structure.ranked(structure.size());
    return order.stream()
        .map(structure.parts()::get)
        .map(
            part ->
                new CloudStructure.SubComponent(
                    part.velocityKms(),
                    space.levels().stream().map(level -> level(part, level)).toList()))
        .toList();
  }

  private CloudStructure.Level level(Structure.Part part, SampledLevel level) {
    int j = level.level();
    Line line = level.strongest();
    double bKms = FastMath.exp(part.lnB()[j]);
    double central = line.strength() * FastMath.pow(10, part.logN()[j]) / bKms;
    Axis velocityKms =
        new Axis(
            Math.rint(subject.centreKms()) + PROFILE_KMS.min(),
            PROFILE_KMS.step(),
            PROFILE_KMS.count());
    double[] transmission =
        Arrays.stream(velocityKms.values())
            .map(
                v ->
                    FastMath.exp(
                        -central
                            * Voigt.hjerting(
                                line.dampingKms() / bKms, (v - part.velocityKms()) / bKms)))
            .toArray();
    return new CloudStructure.Level(
        j, part.logN()[j], bKms, line.name(), velocityKms, NumericArray.float32(transmission));
  }

  /** What whoever quotes this cloud should know. */
  public List<Notice> notices(String component) {
    List<Notice> notices = new ArrayList<>();
    if (space.prior() instanceof UnknownParts) {
      int fewest = 1;
      for (double below = pooled.probability(1);
          below < SamplerRuns.RULED_OUT && fewest < UnknownParts.MOST_PARTS; ) {
        below += pooled.probability(++fewest);
      }
      notices.add(
          NoticeCode.STRUCTURE_AVERAGED.notice(
              component,
              "The columns are averaged over structures of 1 to "
                  + UnknownParts.MOST_PARTS
                  + " sub-components; the lines "
                  + (fewest == 1 ? "do not need more than one" : "need at least " + fewest)
                  + ". Each column is the sum over the sub-components, and b is that of the main one."));
      if (pooled.probability(UnknownParts.MOST_PARTS) > CROWDED) {
        notices.add(
            NoticeCode.STRUCTURE_CROWDED.notice(
                component,
                "The lines need all "
                    + UnknownParts.MOST_PARTS
                    + " sub-components that are tried, and perhaps more, so the errors may be too small."
                    + " Split the cloud into several components, or list its parts."));
      }
    }
    if (!pooled.isSettled()) {
      notices.add(
          NoticeCode.SAMPLER_UNSETTLED.notice(
              component,
              "The sampler did not settle on a structure, so the errors may be too small."
                  + " Look at the fit, and list the parts that you see in it."));
    }
    scatter(component).ifPresent(notices::add);
    return notices;
  }

  private Optional<Notice> scatter(String component) {
    Set<String> names = new TreeSet<>();
    List<Notice.Concern> concerns = new ArrayList<>();
    for (Model model : Model.doppler()) {
      List<String> quantities = new ArrayList<>();
      for (SampledLevel level : space.levels()) {
        if (runs.differIn(sampled(model), level.level(), SYSTEMATIC_DEX)) {
          names.add("J = " + level.level());
          quantities.add(Quantities.levelColumn(level.level()));
        }
      }
      if (runs.differInOdds(sampled(model), sampled(Model.INDEPENDENT))) {
        names.add("the Bayes factors");
        quantities.add(Quantities.LOG_BAYES_FACTOR);
      }
      quantities.forEach(quantity -> concerns.add(new Notice.Concern(quantity, model)));
      quantities.forEach(quantity -> concerns.add(new Notice.Concern(quantity, Model.AVERAGED)));
    }
    if (concerns.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        NoticeCode.SAMPLER_SCATTER
            .notice(
                component,
                "The sampler's "
                    + runs.count()
                    + " runs disagree on "
                    + String.join(", ", names)
                    + ". The intervals include that scatter, but any change to the recipe may move these results. To steady them, list the sub-components.")
            .withConcerns(concerns.stream().distinct().toList()));
  }
}
