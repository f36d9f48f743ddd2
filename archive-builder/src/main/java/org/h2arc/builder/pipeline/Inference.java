package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.excitation.LevelPopulations;
import org.h2arc.builder.likelihood.CurvesOfGrowth;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.posterior.GridWarnings;
import org.h2arc.builder.posterior.JointPosterior;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;

/**
 * From likelihood grids to posteriors, totals and temperatures, for all of a sightline's
 * components.
 */
record Inference(List<Component> components, List<Result> results, List<Notice> notices) {
  static Inference from(List<Evidence> evidence, ColumnCorrelation correlation, LineList lines) {
    Posteriors posteriors =
        new Posteriors(evidence.stream().map(Evidence::component).toList(), correlation);
    List<Component> components = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    List<Notice> notices = new ArrayList<>();
    List<List<LevelPopulations>> populations = new ArrayList<>();
    for (Evidence cloud : evidence) {
      List<JointPosterior> doppler =
          posteriors.infer(cloud.component(), cloud.likelihoods(), cloud.draws());
      List<JointPosterior> joint = new ArrayList<>(doppler);
      joint.add(posteriors.average(cloud.component(), doppler));
      List<LevelPopulations> byModel =
          joint.parallelStream()
              .map(model -> new LevelPopulations(cloud.component(), model))
              .toList();
      populations.add(byModel);
      components.add(
          new Component(
              cloud.component(),
              cloud.widths(),
              cloud.likelihoods(),
              byModel.stream().map(LevelPopulations::posterior).toList(),
              curves(cloud, doppler, lines),
              null,
              null,
              null,
              cloud.detectionTests(),
              cloud.structures(),
              cloud.species()));
      byModel.parallelStream().map(model -> model.results(lines)).forEachOrdered(results::addAll);
      notices.addAll(cloud.notices());
      notices.addAll(GridWarnings.of(cloud.component(), joint));
    }
    results.addAll(sums(populations));
    return new Inference(components, results, notices);
  }

  private static List<Result> sums(List<List<LevelPopulations>> populations) {
    return IntStream.range(0, populations.size() > 1 ? populations.get(0).size() : 0)
        .mapToObj(
            model ->
                LevelPopulations.sum(
                    populations.stream().map(byModel -> byModel.get(model)).toList()))
        .toList();
  }

  private static List<CurveOfGrowth> curves(
      Evidence cloud, List<JointPosterior> posteriors, LineList lines) {
    List<CurveOfGrowth> curves = new ArrayList<>();
    for (JointPosterior posterior : posteriors) {
      for (JointPosterior.Level level : posterior.constrainedLevels()) {
        curves.add(
            CurvesOfGrowth.at(
                posterior.model(),
                level.likelihood(),
                level.peakLogN(),
                level.peakBKms(),
                cloud.widths(),
                lines));
      }
    }
    return curves;
  }
}
