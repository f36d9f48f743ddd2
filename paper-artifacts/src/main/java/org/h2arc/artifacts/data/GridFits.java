package org.h2arc.artifacts.data;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.Header;
import org.h2arc.artifacts.data.FitsFile.NamedAxis;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.SpeciesColumn;

/** A component's grids as FITS images, each with its axes in its header. */
public final class GridFits {

  private GridFits() {}

  /**
   * The likelihoods; then, for each Doppler model, the posteriors, the total and the draws; then
   * the posteriors of other species.
   */
  public static byte[] posteriors(Subject subject) throws IOException {
    Component component = subject.component();
    LikelihoodGrid grid = component.likelihoods().get(0).grid();
    int levels = component.likelihoods().size();
    List<NamedAxis> axes =
        List.of(
            levelAxis(levels),
            columnAxis(grid.logN()),
            new NamedAxis("B", Unit.KM_PER_S, "Doppler parameter", grid.bKms()));
    FitsFile file = new FitsFile(subject.stamp());
    Stream<double[]> logs =
        component.likelihoods().stream().map(l -> l.grid().logLikelihood().toDoubles());
    file.image("LOGLIKE", "ln likelihood less each level's peak", stacked(logs), axes);
    for (ModelPosterior posterior : component.posteriors()) {
      Model model = posterior.model();
      Stream<double[]> maps =
          IntStream.range(0, levels).mapToObj(j -> component.posteriorMap(model, j).toDoubles());
      file.image(named("POSTERIOR", model), "mass per cell", stacked(maps), axes)
          .addValue("LNB", posterior.logBayesFactor(), "ln Bayes factor against independent b");
      Distribution total = posterior.totalLogN();
      if (total != null) {
        file.image(
            named("TOTAL", model),
            "mass per cell of the summed column",
            total.mass().toDoubles(),
            List.of(columnAxis(total.axis())));
      }
      addDraws(file, posterior, grid);
    }
    for (SpeciesColumn species : component.species()) {
      Distribution logN = species.logN();
      if (logN != null) {
        file.image(
            "LOGN_"
                + species.species().toUpperCase(Locale.ROOT).replace(' ', '_').replace("*", "STAR"),
            "mass per cell, for " + species.species(),
            logN.mass().toDoubles(),
            List.of(columnAxis(logN.axis())));
      }
    }
    return file.bytes();
  }

  /** The models as run, their interpolation, and the posterior over it. */
  public static byte[] cloudy(Subject subject) throws IOException {
    CloudyComparison cloudy = subject.cloudy().orElseThrow();
    List<NamedAxis> axes =
        List.of(
            densityAxis(cloudy.logDensity()),
            new NamedAxis(
                "LOGRATIO", Unit.NONE, "log10 of I_UV / n_H in cm3", cloudy.logFieldOverDensity()),
            new NamedAxis("TEMP", Unit.KELVIN, "temperature", cloudy.temperatureK()));
    FitsFile file = new FitsFile(subject.stamp());
    file.table("MODELS", "the Cloudy models as run", nodes(cloudy.nodes()));
    file.image("LOGN_HI", "log10 of the column in cm-2", cloudy.fineLogNHi().toDoubles(), axes);
    for (int j = 0; j < cloudy.fineLogNLevels().size(); j++) {
      file.image(
          "LOGN_J" + j,
          "log10 of the column in cm-2",
          cloudy.fineLogNLevels().get(j).toDoubles(),
          axes);
    }
    for (CloudyComparison.Posterior posterior : cloudy.posteriors()) {
      file.image(
          named("POSTERIOR", posterior.model()),
          "mass per cell",
          posterior.mass().toDoubles(),
          axes);
      file.image(
          named("NH_IUV", posterior.model()),
          "mass per cell",
          posterior.densityByField().toDoubles(),
          List.of(
              densityAxis(posterior.logDensity().axis()),
              new NamedAxis(
                  "LOGIUV",
                  Unit.NONE,
                  "log10 of the field in Draine units",
                  posterior.logField().axis())));
    }
    return file.bytes();
  }

  /** The rotation speed that matches the observed velocity, an image per radial velocity. */
  public static byte[] kinematics(Subject subject) throws IOException {
    Kinematics kinematics = subject.kinematics().orElseThrow();
    List<NamedAxis> axes =
        List.of(
            new NamedAxis("DISTANCE", Unit.KILOPARSEC, "from the Sun", kinematics.distanceKpc()),
            new NamedAxis("VZ", Unit.KM_PER_S, "vertical velocity", kinematics.verticalKms()));
    FitsFile file = new FitsFile(subject.stamp());
    file.primary().addValue("GLON", kinematics.longitudeDeg(), "[deg]");
    file.primary().addValue("GLAT", kinematics.latitudeDeg(), "[deg]");
    file.primary().addValue("VLSR", kinematics.lsrVelocityKms(), "[km/s] of the cloud");
    file.primary().addValue("R0", kinematics.solarRadiusKpc(), "[kpc] of the Sun's orbit");
    file.primary().addValue("V0", kinematics.solarSpeedKms(), "[km/s] of the Sun's orbit");
    for (int i = 0; i < kinematics.panels().size(); i++) {
      Kinematics.Panel panel = kinematics.panels().get(i);
      Header header =
          file.image("VPHI_" + (i + 1), "rotation speed", panel.rotationKms().toDoubles(), axes);
      header.addValue("BUNIT", Unit.KM_PER_S.fits(), null);
      header.addValue("VR", panel.radialKms(), "[km/s] radial velocity, positive outward");
    }
    return file.bytes();
  }

  private static void addDraws(FitsFile file, ModelPosterior posterior, LikelihoodGrid grid) {
    List<LevelPosterior> levels = posterior.levels();
    int count = levels.get(0).drawnLogNCells().length();
    List<NamedAxis> axes =
        List.of(
            levelAxis(levels.size()),
            new NamedAxis(
                "DRAW", Unit.NONE, "one joint draw of all levels", new Axis(0, 1, count)));
    Stream<double[]> logN =
        levels.stream().map(level -> spread(level.drawnLogNCells(), grid.logN(), 2L * level.j()));
    file.image(
        named("DRAWN_LOGN", posterior.model()), "log10 of the column in cm-2", stacked(logN), axes);
    Stream<double[]> b =
        levels.stream().map(level -> spread(level.drawnBCells(), grid.bKms(), 2L * level.j() + 1));
    file.image(named("DRAWN_B", posterior.model()), "Doppler parameter", stacked(b), axes)
        .addValue("BUNIT", Unit.KM_PER_S.fits(), null);
  }

  private static DataTable<?> nodes(List<Node> nodes) {
    DataTable<Node> table =
        DataTable.of(nodes)
            .number("log_nh", Unit.LOG_PER_CM3, "log10 of n_H in cm-3", Node::logDensity)
            .number(
                "log_ratio", Unit.LOG_CM3, "log10 of I_UV / n_H in cm3", Node::logFieldOverDensity)
            .number("temp", Unit.KELVIN, "temperature", Node::temperatureK)
            .number("logn_hi", Unit.LOG_PER_CM2, "log10 of the column in cm-2", Node::logNHi);
    int levels = nodes.stream().mapToInt(node -> node.logNLevels().size()).min().orElse(0);
    IntStream.range(0, levels)
        .forEach(
            j ->
                table.number(
                    "logn_j" + j,
                    Unit.LOG_PER_CM2,
                    "log10 of the column in cm-2",
                    node -> node.logNLevels().get(j)));
    return table;
  }

  /** The archive holds each draw's cell, over which the percentiles spread the mass evenly. */
  private static double[] spread(NumericArray cells, Axis axis, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = cells.toDoubles();
    for (int i = 0; i < values.length; i++) {
      double centre = axis.at((int) values[i]);
      double lowest = Math.max(0, centre - axis.step() / 2);
      values[i] = lowest + random.nextDouble() * (centre + axis.step() / 2 - lowest);
    }
    return values;
  }

  private static double[] stacked(Stream<double[]> planes) {
    return planes.flatMapToDouble(Arrays::stream).toArray();
  }

  private static String named(String stem, Model model) {
    return stem + "_" + model.label().toUpperCase(Locale.ROOT);
  }

  private static NamedAxis levelAxis(int levels) {
    return new NamedAxis("J", Unit.NONE, "rotational level", new Axis(0, 1, levels));
  }

  private static NamedAxis columnAxis(Axis logN) {
    return new NamedAxis("LOGN", Unit.NONE, "log10 of the column in cm-2", logN);
  }

  private static NamedAxis densityAxis(Axis logDensity) {
    return new NamedAxis("LOGNH", Unit.NONE, "log10 of n_H in cm-3", logDensity);
  }
}
