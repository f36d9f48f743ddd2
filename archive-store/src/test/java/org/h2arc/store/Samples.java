package org.h2arc.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Literature;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.MethodRevision;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Variation;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.Width;
import org.jspecify.annotations.Nullable;

/**
 * Small made-up sightlines and archives. No two fields share a value, so a swapped column shows.
 */
final class Samples {
  static final String PROGRAM = "test 1";

  private static byte[] twoVersions;

  private final Random random;
  private int drawsMade;

  private Samples(long seed) {
    random = new Random(seed);
  }

  /** Every record and every optional field is there, and absent too where that is allowed. */
  static Sightline full(String name, long seed) {
    Samples samples = new Samples(seed);
    return new Sightline(
        samples.summary(name),
        inputs(name, seed),
        new Samples(0).lines(),
        samples.observation(),
        samples.spectroscopy(),
        samples.search(),
        List.of(
            samples.component("HVC"),
            Component.named("IVC").withHydrogen(samples.hydrogen(null)),
            samples.component("MW")),
        List.of(new MethodRevision("widths", 1), new MethodRevision("profile", 2)),
        List.of(new InputReading("spectra.2", "columns", "wave, flux, error")),
        List.of(
            new Variation(
                "blue-half",
                "The blue half",
                null,
                "single",
                List.of(
                    new Result(
                        "HVC",
                        Model.SAME,
                        "T01",
                        Status.MEASURED,
                        new Percentiles(60, 70, 80, 90, 95, 100),
                        false)),
                List.of(new Variation.Verdict("total", Claim.Verdict.DIFFERS))),
            Variation.skipping("single", "One part", "not by widths")));
  }

  /** As from published columns: nothing optional. */
  static Sightline bare(String name, long seed) {
    Summary summary =
        new Summary(
            name,
            false,
            null,
            Frame.HELIOCENTRIC,
            0,
            null,
            List.of(),
            List.of(new Samples(seed).result(Quantities.TOTAL_COLUMN)),
            List.of(),
            List.of());
    return new Sightline(
        summary, inputs(name, seed), new Samples(0).lines(), null, null, null, List.of());
  }

  static Inputs inputs(String name, long seed) {
    return new Inputs(
        file("recipe", "star.toml", "name = \"" + name + "\""),
        List.of(new Inputs.Setting("name", name), new Inputs.Setting("seed", Long.toString(seed))),
        List.of(file("spectra.2", "b.txt", "1000 1 0.1"), file("spectra.1", "a.txt", "")));
  }

  static InputFile file(String key, String name, String text) {
    return new InputFile(key, "data/" + name, name, Blob.of(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A copy of an archive whose versions hold "A" with seed 1, then "A" with seed 2 and "B". */
  static Path twoVersions(Path path) throws IOException {
    if (twoVersions == null) {
      build(path, full("A", 1));
      build(path, full("A", 2), bare("B", 3));
      twoVersions = Files.readAllBytes(path);
    }
    return Files.write(path, twoVersions);
  }

  /** Runs statements as someone with an H2 client would, on a file named *.mv.db. */
  static void execute(Path archive, String... statements) throws SQLException {
    try (Connection connection = connect(archive);
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /** The first column of a query's result, as text. */
  static List<String> query(Path archive, String sql) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection(url(archive) + ";ACCESS_MODE_DATA=r", "", "");
        ResultSet result = connection.createStatement().executeQuery(sql)) {
      List<String> values = new ArrayList<>();
      while (result.next()) {
        values.add(result.getString(1));
      }
      return values;
    }
  }

  static Connection connect(Path archive) throws SQLException {
    return DriverManager.getConnection(url(archive), "", "");
  }

  static void checkEverything(Path path) {
    try (Archive archive = Archive.open(path)) {
      archive.checkEverything();
    }
  }

  private static String url(Path archive) {
    return "jdbc:h2:" + archive.toString().replaceFirst("\\.mv\\.db$", "") + ";TRACE_LEVEL_FILE=0";
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Adds a version that holds these. */
  static ArchiveWriter.Outcome build(Path archive, Sightline... sightlines) {
    try (ArchiveWriter writer = ArchiveWriter.open(archive)) {
      Stream.of(sightlines).forEach(writer::add);
      return writer.commit("a note", PROGRAM);
    }
  }

  private Summary summary(String name) {
    return new Summary(
        name,
        true,
        new SkyPosition(next(), next()),
        Frame.LSR,
        next(),
        next(),
        List.of(
            new Cloud("HVC", Cloud.Entry.SPECTRA, next(), next()),
            new Cloud("IVC", Cloud.Entry.COLUMNS, null, null)),
        List.of(
            result(Quantities.levelColumn(0)),
            new Result(
                "HVC+MW",
                Model.SAME,
                Quantities.temperature(1),
                Status.LOWER_LIMIT,
                Percentiles.exactly(Double.POSITIVE_INFINITY),
                true),
            new Result(
                "HVC",
                Model.COMBINED,
                Quantities.DENSITY,
                Status.NOT_MEASURED,
                Percentiles.NONE,
                false)),
        List.of(
            new Claim(
                text(),
                text(),
                text(),
                text(),
                text(),
                Claim.Verdict.NOT_TESTED,
                text(),
                text(),
                "grid-edge")),
        List.of(
            Notice.warning(Stage.MASK, "HVC", "Å'; DROP TABLE notice; --\n\uD83D\uDD2D"),
            Notice.assumption(Stage.CLOUDY, "", text()),
            new Notice(
                Notice.Kind.WARNING,
                Stage.POSTERIOR,
                "MW",
                text(),
                "grid-edge",
                Severity.CAUTION,
                List.of(
                    new Notice.Concern("logN_J0", Model.SAME), new Notice.Concern("T01", null)))),
        Model.AVERAGED);
  }

  private Result result(String quantity) {
    return new Result(
        "HVC",
        Model.INCREASING,
        quantity,
        Status.MEASURED,
        Percentiles.of(probability -> next()),
        false);
  }

  private LineList lines() {
    return new LineList(
        List.of(
            new Transition("L7-0 R(1)", 1, next(), next(), next()),
            new Transition("L4-0 R(0)", 0, next(), next(), next())),
        List.of(new LineList.Level(0, next(), 1), new LineList.Level(1, next(), 9)),
        List.of(new LineList.AtomicLine(text(), next(), next(), next())),
        List.of(new LineList.AirglowLine(text(), next())));
  }

  private Observation observation() {
    return new Observation(text(), next(), List.of(segment("2ALIF"), segment("1ALIF")));
  }

  private Segment segment(String name) {
    NumericArray flux = NumericArray.float32(new double[] {next(), Double.NaN, -0.0});
    return new Segment(name, "spectra.1", text(), next(), array(), flux, array());
  }

  private Spectroscopy spectroscopy() {
    return new Spectroscopy(
        Method.PROFILE,
        List.of(new Mask("1ALIF", interval(), Mask.Kind.AIRGLOW, text())),
        List.of(new Calibration("1ALIF", interval(), next(), next(), count(), next())),
        List.of(new ContinuumFit("1ALIF", count(), array(), array(), next(), next())),
        List.of(
            new ProfileWindow(
                "2ALIF",
                count(),
                array(),
                array(),
                next(),
                next(),
                new ProfileWindow.Spread("a table", 21.5, 0.25, 61))));
  }

  private VelocitySearch search() {
    return new VelocitySearch(
        axis(), array(), List.of(new VelocitySearch.Peak(next(), next(), true, text())));
  }

  private Component component(String name) {
    return new Component(
        name,
        widths(),
        List.of(likelihood(0), likelihood(1)),
        List.of(
            new ModelPosterior(Model.SAME, next(), List.of(level(0), level(1)), distribution()),
            new ModelPosterior(
                Model.INDEPENDENT, Double.NEGATIVE_INFINITY, List.of(level(0)), null)),
        List.of(
            new CurveOfGrowth(
                Model.SAME,
                1,
                next(),
                next(),
                axis(),
                array(),
                List.of(new CurveOfGrowth.Prediction("L7-0 R(1)", next())))),
        hydrogen(new Hydrogen.Emission(text(), array(), array(), interval())),
        cloudy(),
        kinematics(),
        List.of(detectionTest(null), detectionTest(1)),
        List.of(new CloudStructure(next(), next(), List.of(part(), part()))),
        List.of(
            new SpeciesColumn(
                "O I",
                "logN_OI",
                next(),
                distribution(),
                List.of(new SpeciesColumn.Line(text(), next(), true, text(), next(), next()))),
            new SpeciesColumn("HD", "logN_HD", next(), null, List.of())));
  }

  private CloudStructure.SubComponent part() {
    return new CloudStructure.SubComponent(
        next(), List.of(new CloudStructure.Level(1, next(), next(), text(), axis(), array())));
  }

  private DetectionTest detectionTest(@Nullable Integer j) {
    return new DetectionTest(
        j,
        next(),
        new DetectionTest.LineLoss(text(), next(), next()),
        new DetectionTest.Elsewhere(array(), array(), next()));
  }

  private List<LineWidth> widths() {
    Width limit = new Width(12, 4, true);
    SegmentWidth limited =
        new SegmentWidth(
            "row 1",
            SegmentWidth.Technique.TABLE,
            true,
            "a limit",
            limit,
            null,
            null,
            null,
            null,
            List.of());
    SegmentWidth fitted =
        new SegmentWidth(
            "2ALIF",
            SegmentWidth.Technique.GAUSSIAN_FIT,
            true,
            text(),
            width(),
            next(),
            next(),
            interval(),
            count(),
            List.of(gaussian(), gaussian()));
    SegmentWidth rejected =
        new SegmentWidth(
            "1ALIF",
            SegmentWidth.Technique.NONE,
            false,
            text(),
            null,
            null,
            null,
            null,
            null,
            List.of());
    return List.of(
        new LineWidth(
            "L7-0 R(1)", 1, true, text(), width(), next(), false, List.of(fitted, rejected)),
        new LineWidth(
            "L4-0 R(0)", 0, false, text(), null, Double.NaN, true, List.of(rejected), 123.5),
        new LineWidth("L2-0 R(0)", 0, true, "a limit", limit, 0, false, List.of(limited)));
  }

  private SegmentWidth.Gaussian gaussian() {
    return new SegmentWidth.Gaussian(text(), next(), next(), next());
  }

  private LevelLikelihood likelihood(int j) {
    NumericArray grid =
        NumericArray.float32(new double[] {next(), next(), next(), next(), next(), next()}, 2, 3);
    return new LevelLikelihood(j, count(), next(), new LikelihoodGrid(axis(), axis(), grid));
  }

  private LevelPosterior level(int j) {
    return new LevelPosterior(
        j,
        array(),
        distribution(),
        distribution(),
        j == 0,
        j != 0,
        cells(),
        cells(),
        j == 0 ? null : array());
  }

  private Hydrogen hydrogen(Hydrogen.Emission emission) {
    return new Hydrogen(
        List.of(new Hydrogen.Estimate(Hydrogen.Source.OXYGEN, interval(), text())),
        interval(),
        next(),
        Model.PUBLISHED,
        Status.UPPER_LIMIT,
        interval(),
        interval(),
        emission,
        new Samples(0).literature());
  }

  private Literature literature() {
    return new Literature(
        List.of(new Literature.Point(text(), text(), next(), next(), true, text())),
        List.of(new Literature.Threshold(text(), interval(), text())));
  }

  private CloudyComparison cloudy() {
    return new CloudyComparison(
        text(),
        List.of(node(), node()),
        axis(),
        axis(),
        axis(),
        array(),
        List.of(array(), array()),
        List.of(
            new CloudyComparison.Posterior(
                Model.COMBINED, array(), distribution(), distribution(), array())),
        List.of(new CloudyComparison.Prediction(text(), next(), next(), next(), next())));
  }

  private CloudyComparison.Node node() {
    return new CloudyComparison.Node(next(), next(), next(), next(), List.of(next(), next()));
  }

  private Kinematics kinematics() {
    return new Kinematics(
        next(),
        next(),
        next(),
        next(),
        next(),
        axis(),
        axis(),
        List.of(panel(), panel()),
        List.of(
            new Kinematics.Landmark(
                text(), Kinematics.Role.DISTANCE_BOUND, next(), next(), next())),
        List.of(
            new Kinematics.Figure(text(), text(), next(), interval(), text()),
            new Kinematics.Figure(text(), text(), next(), null, "")));
  }

  private Kinematics.Panel panel() {
    return new Kinematics.Panel(next(), array(), List.of(new Kinematics.LagCurve(next(), array())));
  }

  private Distribution distribution() {
    return new Distribution(axis(), array());
  }

  private NumericArray array() {
    return NumericArray.float64(new double[] {next(), next()});
  }

  /** As with real draws, those of two seeds differ in few places. */
  private NumericArray cells() {
    Random common = new Random(drawsMade++);
    short[] cells = new short[100];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (short) common.nextInt();
    }
    cells[random.nextInt(cells.length)] = (short) count();
    return NumericArray.int16(cells);
  }

  private Axis axis() {
    return new Axis(next(), next(), count());
  }

  private Interval interval() {
    return new Interval(-next(), next());
  }

  private Width width() {
    return new Width(next(), next());
  }

  private String text() {
    return "text " + count();
  }

  private int count() {
    return 1 + random.nextInt(30_000);
  }

  private double next() {
    return random.nextDouble();
  }
}
