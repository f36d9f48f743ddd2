package org.h2arc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.h2arc.builder.simulation.ExampleSightline;
import org.h2arc.builder.simulation.Simulation;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;

/** Surveys of simulated sightlines, each with its own star and noise, under a 1 GB heap. */
record SurveyBenchmark(Bench bench) {
  /** A small first heap forces full collections, after which only what is in use remains. */
  private static final String JAVA_OPTIONS = "-Xmx1g -Xms32m -XX:+UseSerialGC -Xlog:gc:file=gc.log";

  private static final Pattern AFTER_FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

  void run(List<Integer> byWidths, List<Integer> byProfile) throws Exception {
    Bench.header(
        "Method",
        "Sightlines",
        "Build",
        "Per sightline",
        "Largest live heap",
        "Archive",
        "Rebuild, unchanged");
    for (int size : byWidths) {
      survey(Recipes.WIDTHS, size);
    }
    for (int size : byProfile) {
      survey(Recipes.AVERAGED, size);
    }
  }

  private void survey(Recipes method, int size) throws Exception {
    String archive = method + "-" + size + ".mv.db";
    List<String> args = new ArrayList<>(List.of("build", "-o", archive));
    for (int number = 1; number <= size; number++) {
      args.add(writeSightline(method, number));
    }
    double build = Clock.WALL.of(bench.h2arc(JAVA_OPTIONS, args));
    int liveMegabytes = largestLiveMegabytes();
    double rebuild = Clock.WALL.of(bench.h2arc(JAVA_OPTIONS, args));
    Bench.row(
        "%s | %d | %.0f s | %.2f s | %d MB | %.0f MB | %.0f s",
        method.label(),
        size,
        build,
        build / size,
        liveMegabytes,
        bench.megabytes(archive),
        rebuild);
  }

  /** As in the paper's survey, about one sightline in thirty has the high-velocity cloud. */
  private String writeSightline(Recipes method, int number) throws IOException {
    List<TrueCloud> clouds =
        ExampleSightline.TRUTH.absorbers().stream()
            .filter(cloud -> cloud.velocityKms() != 140 || number % 34 == 1)
            .toList();
    String name = "star-" + number;
    Files.write(bench.file(name + ".fit"), Simulator.fits(Simulation.of(number, clouds)));
    Files.writeString(
        bench.file(name + ".toml"), method.highVelocityCloud(name, name + ".fit", 180));
    return name + ".toml";
  }

  private int largestLiveMegabytes() throws IOException {
    return AFTER_FULL_COLLECTION
        .matcher(Files.readString(bench.file("gc.log")))
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .max()
        .orElseThrow();
  }
}
