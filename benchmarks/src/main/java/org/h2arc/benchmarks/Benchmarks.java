package org.h2arc.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code benchmarks/run}. */
@Command(name = "benchmarks/run", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmarks implements Callable<Integer> {
  enum Part {
    SPEED,
    SCALING,
    READER,
    SURVEY
  }

  @Parameters(paramLabel = "PART", description = "Which to run.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--checkout", hidden = true)
  Path checkout = Path.of("");

  @Option(names = "--repeats", description = "Runs of each timing; the median is shown.")
  int repeats = 5;

  @Option(names = "--sightlines", split = ",", description = "The sizes of the surveys by widths.")
  List<Integer> sightlines = List.of(67, 670);

  @Option(names = "--profile-sightlines", split = ",", description = "The same, by profile.")
  List<Integer> profileSightlines = List.of(67);

  @Option(names = "--seconds", description = "How long the reader is kept under load.")
  int seconds = 30;

  @Option(names = "--python", description = "A Python with NumPy and SciPy, for the baseline.")
  String python = "/usr/bin/python3";

  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    System.out.printf(
        "Java %s on %s %s, %s cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    for (Part part : parts) {
      try (Bench bench = new Bench(checkout.toAbsolutePath(), repeats)) {
        switch (part) {
          case SPEED -> new SpeedBenchmark(bench, python).run();
          case SCALING -> new ScalingBenchmark(bench).run();
          case READER -> new ReaderBenchmark(bench, Duration.ofSeconds(seconds)).run();
          case SURVEY -> new SurveyBenchmark(bench).run(sightlines, profileSightlines);
        }
      }
    }
    return 0;
  }
}
