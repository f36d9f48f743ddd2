package org.h2arc.benchmarks;

import static org.h2arc.benchmarks.Bench.median;
import static org.h2arc.benchmarks.Bench.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;

/** One sightline, side by side with the same inference in NumPy and SciPy. */
record SpeedBenchmark(Bench bench, String python) {
  private static final String WIDTHS = "reference/bench_widths.csv";
  private static final Pattern BASELINE = Pattern.compile("grids_s=(\\S+) total_s=(\\S+)");
  private static final int WARM_UP_RUNS = 10;

  /** Covers the cloud's L4-0 R(0) line, so that the results change. */
  private static final String MASK = "\n[[mask]]\nwavelength = [1049.7, 1050.1]\n";

  private record Baseline(double gridsSeconds, double totalSeconds) {}

  void run() throws Exception {
    List<Baseline> runs = bench.repeat(this::baseline);
    double baseGrids = median(runs.stream().map(Baseline::gridsSeconds).toList());
    double baseTotal = median(runs.stream().map(Baseline::totalSeconds).toList());
    Files.copy(bench.shared("reference/simulated_all2ttagfcal.fit"), bench.file("star.fit"));

    Bench.header("Work", "h2arc", "Baseline", "Ratio", "Target ratio");
    compare("likelihood grids of 120 lines, warm", grids(), baseGrids, 0.02);
    compare("`build` by widths", build("widths"), baseTotal, 0.5);
    compare("`build` by profile", build("profile"), baseTotal, 2);
    compare(
        "`results`",
        bench.medianSeconds(() -> bench.h2arc("results", "widths.mv.db")),
        baseTotal,
        0.2);
    compare("`serve`, to its first page", median(bench.repeat(this::firstPage)), baseTotal, 0.2);
    sizes();
  }

  private static void compare(String work, double seconds, double baseline, double target) {
    double ratio = seconds / baseline;
    row(
        "%s | %.3g s | %.3g s | %.2g | under %s: %s",
        work, seconds, baseline, ratio, target, verdict(ratio < target));
  }

  private static String verdict(boolean met) {
    return met ? "met" : "missed";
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
        WARM_UP_RUNS,
        () -> WidthLikelihood.tabulate(widths, lines, grid.logN(), grid.bKms(), jMax));
  }

  private double build(String method) throws Exception {
    Files.writeString(bench.file(method + ".toml"), recipe(method));
    Path archive = bench.file(method + ".mv.db");
    return bench.medianSeconds(
        () -> {
          Files.deleteIfExists(archive);
          return bench.h2arc("build", method + ".toml", "-o", archive.toString());
        });
  }

  private static String recipe(String method) {
    return Recipes.highVelocityCloud("Reference", "star.fit", method, 190);
  }

  private double firstPage() throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Server server = new Server(bench, "widths.mv.db")) {
      server.get("/");
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private void sizes() throws IOException, InterruptedException {
    double first = bench.megabytes("widths.mv.db");
    Files.writeString(bench.file("widths.toml"), recipe("widths") + MASK);
    bench.h2arc("build", "widths.toml", "-o", "widths.mv.db");
    double added = bench.megabytes("widths.mv.db") - first;
    Bench.header("Archive", "Size", "Target");
    row("one version, by widths | %.2f MB | under 10 MB: %s", first, verdict(first < 10));
    row(
        "added by a second, with one more mask | %.2f MB | under half the first: %s",
        added, verdict(added < first / 2));
  }
}
