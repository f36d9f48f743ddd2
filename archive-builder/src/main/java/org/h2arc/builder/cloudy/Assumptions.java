package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.published.ColumnError;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** What a comparison took as given, in words for the archive. */
final class Assumptions {
  private Assumptions() {}

  static List<Remark> ofModels(ModelSource source, ParameterRanges prior, ModelError error) {
    ModelGrid grid = source.grid();
    List<Remark> notes = new ArrayList<>();
    notes.add(new Remark(NoticeCode.CLOUDY_MODELS, source.description()));
    notes.add(
        new Remark(
            NoticeCode.CLOUDY_PRIOR,
            ("The log columns of %s models are interpolated %s. The prior is uniform"
                    + " over log n_H = %s, log(I_UV/n_H) = %s and %s %s K%s.")
                .formatted(
                    grid.nodes().size(),
                    source.isGeneral() ? "by cubic splines" : "linearly",
                    RangeText.shortest(prior.logDensity()),
                    RangeText.shortest(prior.logFieldOverDensity()),
                    source.isGeneral() ? "the log of T =" : "T =",
                    RangeText.shortest(prior.temperatureK()),
                    grid.fillsBounds()
                        ? ""
                        : ", within log I_UV = " + RangeText.shortest(grid.logFieldRange()))));
    if (error.dex() > 0) {
      notes.add(
          new Remark(
              NoticeCode.CLOUDY_MODEL_ERROR,
              ("Each column of a Cloudy model has an error of %s dex. It is normal, independent"
                      + " from column to column, and set by cloudy.model_error.")
                  .formatted(Numbers.shortest(error.dex()))));
    }
    return notes;
  }

  static List<Remark> ofData(
      Observed observed,
      List<ColumnLikelihood> likelihoods,
      List<Integer> levels,
      AtomicLikelihood atomic) {
    String data =
        ("The models are compared with J = %s (%s), and with %s. The total N(H2) is not fitted."
                + " The intervals leave out the cloud's unknown geometry and dust content.")
            .formatted(
                levels.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                likelihoods.stream()
                        .map(likelihood -> likelihood.model().label())
                        .collect(Collectors.joining(" and "))
                    + (likelihoods.size() > 1 ? " b, weighted equally" : ""),
                atomic.text().isEmpty() ? "no N(HI)" : "log N(HI) " + atomic.text());
    String likelihood =
        observed.likelihoods().isEmpty()
            ? ("Published columns count as independent, so their covariance is lost; one"
                    + " without an error gets %s dex.")
                .formatted(Numbers.shortest(ColumnError.ASSUMED_DEX))
            : "Each level's likelihood grid is sliced at the model's column and b is integrated"
                + " out, which keeps the levels' correlation through b, but none from blends.";
    return List.of(
        new Remark(NoticeCode.CLOUDY_DATA, data),
        new Remark(NoticeCode.CLOUDY_LIKELIHOOD, likelihood));
  }
}
