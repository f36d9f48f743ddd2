package org.h2arc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** A scratch folder, and the means to run and time things in it. */
final class Bench implements AutoCloseable {
  static final String SMALL_HEAP = "-Xmx512m";

  private final Path checkout;
  private final int repeats;
  private final Path folder;

  Bench(Path checkout, int repeats) throws IOException {
    this.checkout = checkout;
    this.repeats = repeats;
    folder = Files.createTempDirectory("h2arc-benchmark");
  }

  int repeats() {
    return repeats;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path shared(String name) {
    return checkout.resolveSibling("shared").resolve(name);
  }

  double megabytes(String name) throws IOException {
    return Files.size(file(name)) / 1e6;
  }

  /** The launcher, ready to start in the scratch folder. */
  ProcessBuilder h2arc(String javaOptions, List<String> args) {
    List<String> command = new ArrayList<>(List.of(checkout.resolve("h2arc").toString()));
    command.addAll(args);
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().put("H2ARC_JAVA_OPTS", javaOptions);
    return process;
  }

  String h2arc(String... args) throws IOException, InterruptedException {
    return output(h2arc(SMALL_HEAP, List.of(args)));
  }

  /** Runs a process to its end, which must be a success. */
  static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(builder.command().subList(0, 2) + " failed:\n" + output);
    }
    return output;
  }

  static double seconds(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  double medianSeconds(Callable<?> work) throws Exception {
    return median(repeat(() -> seconds(work)));
  }

  /** The first runs are not timed, so that the JIT has compiled the work. */
  double warmMedianSeconds(Clock clock, int warmUpRuns, Callable<?> work) throws Exception {
    for (int i = 0; i < warmUpRuns; i++) {
      work.call();
    }
    return median(repeat(() -> clock.of(work)));
  }

  <T> List<T> repeat(Callable<T> measurement) throws Exception {
    List<T> values = new ArrayList<>();
    while (values.size() < repeats) {
      values.add(measurement.call());
    }
    return values;
  }

  static double median(List<Double> values) {
    return percentile(values, 50);
  }

  static double percentile(List<Double> values, double percent) {
    return StatUtils.percentile(values.stream().mapToDouble(v -> v).toArray(), percent);
  }

  /** Starts a Markdown table. */
  static void header(String... columns) {
    System.out.println("\n| " + String.join(" | ", columns) + " |");
    System.out.println("|---".repeat(columns.length) + "|");
  }

  /** Prints one row; cells are separated by {@code |} in the format. */
  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
