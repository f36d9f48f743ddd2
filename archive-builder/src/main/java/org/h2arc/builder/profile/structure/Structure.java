package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.model.Model;

/**
 * A cloud as its sub-components, or parts. No array is changed once it is in a part.
 *
 * @param model what ties the Doppler parameters of the first part, which is the main one
 */
record Structure(Model model, List<Part> parts) {
  static final double LN_10 = FastMath.log(10);

  /** One Voigt component; the arrays are by level. */
  record Part(double velocityKms, double[] lnB, double[] logN) {
    Part movedBy(double shiftKms) {
      return new Part(velocityKms + shiftKms, lnB, logN);
    }

    Part widenedBy(IntToDoubleFunction lnFactor) {
      return new Part(velocityKms, plus(lnB, lnFactor), logN);
    }

    Part grownBy(IntToDoubleFunction dex) {
      return new Part(velocityKms, lnB, plus(logN, dex));
    }

    Part withLnB(double[] other) {
      return new Part(velocityKms, other, logN);
    }

    private static double[] plus(double[] values, IntToDoubleFunction term) {
      double[] sums = new double[values.length];
      Arrays.setAll(sums, level -> values[level] + term.applyAsDouble(level));
      return sums;
    }
  }

  Part main() {
    return parts.get(0);
  }

  int size() {
    return parts.size();
  }

  int levels() {
    return main().logN.length;
  }

  Structure with(int part, UnaryOperator<Part> change) {
    List<Part> changed = new ArrayList<>(parts);
    changed.set(part, change.apply(parts.get(part)));
    return new Structure(model, changed);
  }

  Structure withAll(UnaryOperator<Part> change) {
    List<Part> changed = new ArrayList<>(parts);
    changed.replaceAll(change);
    return new Structure(model, changed);
  }

  Structure adding(int place, Part part) {
    List<Part> changed = new ArrayList<>(parts);
    changed.add(place, part);
    return new Structure(model, changed);
  }

  Structure without(int part) {
    List<Part> changed = new ArrayList<>(parts);
    changed.remove(part);
    return new Structure(model, changed);
  }

  Structure under(Model other, double[] mainLnB) {
    return new Structure(other, parts).with(0, main -> main.withLnB(mainLnB));
  }

  /** Of each part from the main one. */
  double[] offsetsKms() {
    return byPart(part -> offsetKms(part));
  }

  double offsetKms(int part) {
    return parts.get(part).velocityKms - main().velocityKms;
  }

  double[] bKms(int level) {
    return byPart(part -> FastMath.exp(parts.get(part).lnB[level]));
  }

  /** In cm^-2. */
  double[] columns(int level) {
    return byPart(part -> FastMath.exp(LN_10 * parts.get(part).logN[level]));
  }

  /** The log of a part's column over the main part's. */
  double logRatio(int part, int level) {
    return parts.get(part).logN[level] - main().logN[level];
  }

  double totalLogN(int level) {
    double total = 0;
    for (double column : columns(level)) {
      total += column;
    }
    return FastMath.log(total) / LN_10;
  }

  /** The main part, then the largest companions. */
  List<Integer> ranked(int count) {
    return IntStream.range(0, size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                part ->
                    part == 0 ? Double.NEGATIVE_INFINITY : -StatUtils.sum(parts.get(part).logN)))
        .limit(count)
        .toList();
  }

  private double[] byPart(IntToDoubleFunction value) {
    double[] values = new double[parts.size()];
    Arrays.setAll(values, value);
    return values;
  }
}
