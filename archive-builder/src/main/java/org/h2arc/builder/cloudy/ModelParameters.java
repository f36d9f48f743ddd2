package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.text.Numbers;

/** What sets one model apart; the field is in units of Draine's. NaN stands for not known. */
record ModelParameters(double logDensity, double logField, double temperatureK) {
  static final ModelParameters UNKNOWN = new ModelParameters(Double.NaN, Double.NaN, Double.NaN);

  static ModelParameters of(Node node) {
    return new ModelParameters(
        node.logDensity(), node.logDensity() + node.logFieldOverDensity(), node.temperatureK());
  }

  /** Drops the binary noise of a sum or a difference of decimals. */
  static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  Node with(double logNHi, List<Double> logNLevels) {
    return new Node(
        tidy(logDensity), tidy(logField - logDensity), tidy(temperatureK), logNHi, logNLevels);
  }

  String text() {
    return "log n_H = %s, log I_UV = %s, T = %s K"
        .formatted(
            Numbers.shortest(tidy(logDensity)),
            Numbers.shortest(tidy(logField)),
            Numbers.shortest(tidy(temperatureK)));
  }

  /** The Cloudy command that would give the first unknown parameter, or nothing. */
  String missingCommand() {
    if (!Double.isFinite(logDensity)) {
      return "hden";
    } else if (!Double.isFinite(logField)) {
      return "table Draine";
    }
    return Double.isFinite(temperatureK) ? "" : "constant temperature";
  }
}
