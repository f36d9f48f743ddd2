package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.route.Link;

/** How well the profile model fits, window by window. */
public final class ProfileFitPage extends Page {
  /** A window whose chi-square is this many standard deviations high is called poor. */
  private static final int POOR_SIGMA = 3;

  private final List<Row> rows = new ArrayList<>();

  private record Row(ProfileWindow window, int segmentIndex, Interval rangeA, int unexplained) {
    double reduced() {
      return window.chiSquare() / window.degreesOfFreedom();
    }

    double excessSigma() {
      return ProfileFitPage.excessSigma(window.chiSquare(), window.degreesOfFreedom());
    }
  }

  ProfileFitPage(Visit visit) {
    super(visit);
    Spectroscopy fit = Objects.requireNonNull(visit.sightline().spectroscopy());
    List<Segment> segments = SpectrumPage.segments(visit);
    for (int index = 0; index < segments.size(); index++) {
      String name = segments.get(index).name();
      double[] wavelengthA = segments.get(index).wavelengthA().toDoubles();
      List<Interval> unexplainedA =
          fit.masks().stream()
              .filter(mask -> mask.kind() == Mask.Kind.UNEXPLAINED && mask.segment().equals(name))
              .map(Mask::wavelengthA)
              .toList();
      for (ProfileWindow window : fit.windows()) {
        if (window.segment().equals(name)) {
          int last = window.firstPixel() + window.model().length() - 1;
          Interval rangeA = new Interval(wavelengthA[window.firstPixel()], wavelengthA[last]);
          int unexplained = (int) unexplainedA.stream().filter(rangeA::overlaps).count();
          rows.add(new Row(window, index, rangeA, unexplained));
        }
      }
    }
  }

  @Override
  public Text title() {
    return Text.of("Profile fit");
  }

  /**
   * Why the whole fit's chi-square lies far below its degrees of freedom; nothing if it does not.
   */
  public Text shortfall() {
    return shortfall(chiSquare(), freedom());
  }

  static Text shortfall(double chiSquare, double freedom) {
    if (!(excessSigma(chiSquare, freedom) < -POOR_SIGMA)) {
      return Text.EMPTY;
    }
    return Text.of(
        "That *χ*^{2} is lower than chance allows, which does not make the fit better: the pixels"
            + " scatter by only %s times their errors. The errors are scaled to the noise over the"
            + " width of a line, and that exceeds the noise of single pixels wherever resampling or"
            + " fixed-pattern noise correlates neighbours. The other usual causes are errors that"
            + " the file overstates, as in the black cores of lines, and a simulation without noise.",
        PageTable.fixed(Math.sqrt(chiSquare / freedom), 2));
  }

  public Text verdict() {
    long poor = rows.stream().filter(row -> row.excessSigma() > POOR_SIGMA).count();
    return Text.of(
        "Over %s, *χ*^{2} = %s for %s degrees of freedom. It is more than %s*σ* too high in %s of them.",
        Words.count(rows.size(), "window"),
        PageTable.fixed(chiSquare(), 0),
        PageTable.fixed(freedom(), 0),
        POOR_SIGMA,
        poor == 0 ? "none" : Long.toString(poor));
  }

  public Plot plot() {
    double[] reduced =
        DoubleStream.concat(rows.stream().mapToDouble(Row::reduced), DoubleStream.of(0.5, 1.5))
            .toArray();
    Plot plot =
        new Plot(
            Text.of("Observed wavelength [Å]"),
            Scale.around(rows.stream().mapToDouble(row -> row.rangeA.centre()).toArray()),
            Text.of("*χ*^{2} per degree of freedom"),
            Scale.around(reduced));
    plot.horizontal(1, "guide");
    for (Row row : rows) {
      String colour = Plot.colour(row.segmentIndex);
      String segment = row.window.segment();
      String title = segment + " " + SpectrumPage.angstroms(row.rangeA.centre()) + " Å";
      plot.mark(row.rangeA.centre(), row.reduced(), "", colour, title, link(row));
      plot.key("dot " + colour, Text.literal(segment));
    }
    return plot;
  }

  public PageTable<?> windows() {
    return new PageTable<>("windows", rows)
        .text("segment", "Segment", row -> row.window.segment())
        .styled("facet")
        .number("from_A", "From [Å]", 2, row -> row.rangeA.min())
        .linked(this::link)
        .number("to_A", "To [Å]", 2, row -> row.rangeA.max())
        .number("chi_square", "*χ*^{2}", 1, row -> row.window.chiSquare())
        .number("degrees_of_freedom", "Degrees of freedom", 1, row -> row.window.degreesOfFreedom())
        .number("reduced_chi_square", "Ratio", 2, Row::reduced)
        .number("excess_sigma", "Excess [*σ*]", 1, Row::excessSigma)
        .badged(row -> row.excessSigma() > POOR_SIGMA ? "differs" : "")
        .number("unexplained_masks", "Features masked", 0, Row::unexplained)
        .text(
            "line_spread",
            "Line spread",
            row ->
                Optional.ofNullable(row.window.lineSpread())
                    .map(ProfileWindow.Spread::source)
                    .orElse(""))
        .number(
            "fwhm_kms",
            "FWHM [km s^{−1}]",
            1,
            row -> row.window.ofLineSpread(ProfileWindow.Spread::fwhmKms))
        .number(
            "halo_share",
            "Share in a halo",
            2,
            row -> row.window.ofLineSpread(ProfileWindow.Spread::haloShare))
        .number(
            "width_90_kms",
            "90 % of the light within [km s^{−1}]",
            0,
            row -> row.window.ofLineSpread(ProfileWindow.Spread::width90Kms));
  }

  @Override
  List<Tabular> tables() {
    return List.of(windows());
  }

  private Link link(Row row) {
    return SpectrumPage.link(visit, row.window.segment(), row.rangeA);
  }

  private double chiSquare() {
    return rows.stream().mapToDouble(row -> row.window.chiSquare()).sum();
  }

  private double freedom() {
    return rows.stream().mapToDouble(row -> row.window.degreesOfFreedom()).sum();
  }

  /** Wilson and Hilferty (1931): the cube root of a reduced chi-square is close to normal. */
  private static double excessSigma(double chiSquare, double freedom) {
    double variance = 2 / (9 * freedom);
    return (StrictMath.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
  }
}
