package org.h2arc.benchmarks;

import static org.h2arc.benchmarks.Bench.median;
import static org.h2arc.benchmarks.Bench.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Sightline;

/** One sightline, side by side with the same inference in NumPy and SciPy. */
record SpeedBenchmark(Bench bench, String python) {
  private static final String WIDTHS = "reference/bench_widths.csv";
  private static final Pattern BASELINE = Pattern.compile("grids_s=(\\S+) total_s=(\\S+)");
  private static final int WARM_UP_RUNS = 5;

  /** Covers the cloud's L4-0 R(0) line, so that the results change. */
  private static final String MASK = "\n[[mask]]\nwavelength = [1049.7, 1050.1]\n";

  /** L4-0, with the lines of J = 0 to 5. */
  private static final Interval BAND_A = new Interval(1045, 1058);

  private static final String REFERENCE = "Reference";
  private static final String IN_PROCESSOR_TIME = ", in processor time";
  private static final Build WIDTHS_BUILD = Build.ofReference(Recipes.WIDTHS, 0.3);
  private static final List<Build> BUILDS =
      List.of(
          WIDTHS_BUILD,
          Build.ofReference(Recipes.ONE_PART, 0.5),
          Build.ofReference(Recipes.AVERAGED, 1.5),
          new Build(
              "one band of Sk-68 135, single" + IN_PROCESSOR_TIME,
              "band",
              Recipes.ONE_PART.twoClouds("band.txt"),
              Clock.PROCESSOR,
              0.4));

  /**
   * One {@code h2arc build}.
   *
   * @param text its recipe
   * @param target as a share of the baseline
   */
  private record Build(String work, String stem, String text, Clock clock, double target) {
    static Build ofReference(Recipes method, double target) {
      return new Build(
          "reference file by " + method.label(),
          method.name(),
          method.highVelocityCloud(REFERENCE, "star.fit", 190),
          Clock.WALL,
          target);
    }

    String recipe() {
      return stem + ".toml";
    }

    String archive() {
      return stem + ".mv.db";
    }
  }

  private record Baseline(double gridsSeconds, double totalSeconds) {}

  void run() throws Exception {
    List<Baseline> runs = bench.repeat(this::baseline);
    double baseGrids = median(runs.stream().map(Baseline::gridsSeconds).toList());
    double baseTotal = median(runs.stream().map(Baseline::totalSeconds).toList());
    Files.copy(bench.shared("reference/simulated_all2ttagfcal.fit"), bench.file("star.fit"));

    writeBand();
    Bench.header("Work", "h2arc", "Baseline", "Share", "Target");
    for (Build build : BUILDS) {
      Files.writeString(bench.file(build.recipe()), build.text);
      compare(build.work, seconds(build), baseTotal, build.target, () -> breakdown(build));
    }
    compare("`results`", results(), baseTotal, 0.06, this::resultsBreakdown);
    Bench.header("Work", "h2arc", "Baseline", "Share");
    compare("likelihood grids of 120 lines, warm", grids(), baseGrids);
    compare("`serve`, to its first page", median(bench.repeat(this::firstPage)), baseTotal);
    sizes();
  }

  private static void compare(String work, double seconds, double baseline) {
    row("%s | %.3g s | %.3g s | %.2g", work, seconds, baseline, seconds / baseline);
  }

  private static void compare(
      String work,
      double seconds,
      double baseline,
      double target,
      Callable<Map<String, Double>> parts)
      throws Exception {
    double share = seconds / baseline;
    row(
        "%s | %.3g s | %.3g s | %.2g | %s, %s",
        work,
        seconds,
        baseline,
        share,
        target,
        share <= target ? "met" : "missed: " + cause(seconds, parts.call()));
  }

  /**
   * The parts are timed in a JVM that has done them before, so the rest is the cost of a new one.
   */
  private static String cause(double seconds, Map<String, Double> parts) {
    StringBuilder cause = new StringBuilder();
    double rest = seconds;
    for (Map.Entry<String, Double> part : parts.entrySet()) {
      cause.append(String.format(Locale.ROOT, "%.2f s %s, ", part.getValue(), part.getKey()));
      rest -= part.getValue();
    }
    return cause
        + String.format(
            Locale.ROOT, "and %.2f s to start the JVM and to load and compile code", rest);
  }

  private void writeBand() throws IOException {
    Files.write(
        bench.file("band.txt"),
        Files.readAllLines(bench.shared("data/spectra/Sk-68_135_FUSE.txt")).stream()
            .filter(
                line ->
                    line.startsWith("#")
                        || BAND_A.contains(Double.parseDouble(line.strip().split(" ")[0])))
            .toList());
  }

  private double seconds(Build build) throws Exception {
    List<String> args = List.of("build", build.recipe(), "-o", build.archive());
    return median(
        bench.repeat(
            () -> {
              Files.deleteIfExists(bench.file(build.archive()));
              return build.clock.of(bench.h2arc(Bench.SMALL_HEAP, args));
            }));
  }

  private Map<String, Double> breakdown(Build build) throws Exception {
    Callable<Sightline> analysis =
        () -> Pipeline.run(RecipeReader.read(bench.file(build.recipe())), stage -> {});
    Sightline sightline = analysis.call();
    Path archive = bench.file("warm.mv.db");
    Callable<?> writing =
        () -> {
          Files.deleteIfExists(archive);
          try (ArchiveWriter writer = ArchiveWriter.open(archive)) {
            writer.add(sightline);
            return writer.commit("", "benchmark");
          }
        };
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("to analyse", bench.warmMedianSeconds(build.clock, WARM_UP_RUNS, analysis));
    parts.put("to write the archive", bench.warmMedianSeconds(build.clock, WARM_UP_RUNS, writing));
    return parts;
  }

  private double results() throws Exception {
    return bench.medianSeconds(() -> bench.h2arc("results", WIDTHS_BUILD.archive()));
  }

  private Map<String, Double> resultsBreakdown() throws Exception {
    Callable<?> reading =
        () -> {
          try (Archive archive = Archive.open(bench.file(WIDTHS_BUILD.archive()))) {
            return archive.newest().summary(REFERENCE);
          }
        };
    return Map.of(
        "to read the archive", bench.warmMedianSeconds(Clock.WALL, WARM_UP_RUNS, reading));
  }

  private Baseline baseline() throws IOException, InterruptedException {
    String script = bench.shared("baseline/cog.py").toString();
    String output =
        Bench.output(new ProcessBuilder(python, script, bench.shared(WIDTHS).toString()));
    Matcher times = BASELINE.matcher(output);
    if (!times.find()) {
      throw new IOException("the baseline printed no times:\n" + output);
    }
    return new Baseline(Double.parseDouble(times.group(1)), Double.parseDouble(times.group(2)));
  }

  private double grids() throws Exception {
    LineList lines = LineCatalogue.standard();
    Blob table = Blob.of(Files.readAllBytes(bench.shared(WIDTHS)));
    List<LineWidth> widths = WidthTable.read(new InputFile("widths", WIDTHS, WIDTHS, table), lines);
    int jMax = widths.stream().mapToInt(LineWidth::j).max().orElseThrow();
    GridSettings grid = GridSettings.PAPER;
    return bench.warmMedianSeconds(
        Clock.WALL,
        WARM_UP_RUNS,
        () -> WidthLikelihood.tabulate(widths, lines, grid.logN(), grid.bKms(), jMax));
  }

  private double firstPage() throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Server server = new Server(bench, WIDTHS_BUILD.archive())) {
      server.get("/");
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private void sizes() throws IOException, InterruptedException {
    Bench.header("Archive", "Size");
    for (Build build : BUILDS) {
      row(
          "%s | %.2f MB",
          build.work.replace(IN_PROCESSOR_TIME, ""), bench.megabytes(build.archive()));
    }
    double first = bench.megabytes(WIDTHS_BUILD.archive());
    Files.writeString(bench.file(WIDTHS_BUILD.recipe()), WIDTHS_BUILD.text + MASK);
    bench.h2arc("build", WIDTHS_BUILD.recipe(), "-o", WIDTHS_BUILD.archive());
    row(
        "what a second version by `widths` adds, with one more mask | %.2f MB",
        bench.megabytes(WIDTHS_BUILD.archive()) - first);
  }
}
