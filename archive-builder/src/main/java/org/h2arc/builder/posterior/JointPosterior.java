package org.h2arc.builder.posterior;

import java.util.List;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;

/** A component's posterior under one Doppler model, with what later stages need of it. */
public final class JointPosterior {
  private final Model model;
  private final double logBayesFactor;
  private final List<Level> levels;

  /** A level's archived posterior, its most probable cell, and its draws of log N within cells. */
  public static final class Level {
    private final LevelLikelihood likelihood;
    private final LevelPosterior posterior;
    private final ProbabilityMap.Cell peak;
    private final double[] logNDraws;

    Level(
        LevelLikelihood likelihood,
        LevelPosterior posterior,
        ProbabilityMap.Cell peak,
        double[] logNDraws) {
      this.likelihood = likelihood;
      this.posterior = posterior;
      this.peak = peak;
      this.logNDraws = logNDraws;
    }

    public LevelLikelihood likelihood() {
      return likelihood;
    }

    public LevelPosterior posterior() {
      return posterior;
    }

    public double peakLogN() {
      return likelihood.grid().logN().at(peak.row());
    }

    public double peakBKms() {
      return likelihood.grid().bKms().at(peak.column());
    }

    /** Element i of every level, of every component of the sightline, is one joint draw. */
    public double[] logNDraws() {
      return logNDraws.clone();
    }
  }

  JointPosterior(Model model, double logBayesFactor, List<Level> levels) {
    this.model = model;
    this.logBayesFactor = logBayesFactor;
    this.levels = List.copyOf(levels);
  }

  public Model model() {
    return model;
  }

  /** The natural log, against independent Doppler parameters. */
  public double logBayesFactor() {
    return logBayesFactor;
  }

  /** From J = 0 up. */
  public List<Level> levels() {
    return levels;
  }

  /** The levels that have a usable line. */
  public List<Level> constrainedLevels() {
    return levels.stream().filter(level -> level.likelihood().isConstrained()).toList();
  }
}
