package org.h2arc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.Simulation;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.Repository;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.h2arc.web.site.StaticSite;
import org.jspecify.annotations.Nullable;

/**
 * Two small archives and a reader of both, made once for all tests. {@code star} has a spectrum
 * analysed by widths and then by profile. {@code survey} has a sightline with every later step,
 * then more sightlines and a failure.
 */
record Samples(Path folder, Sightline byWidths, Sightline byProfile, Reader reader) {
  static final String NOTE = "<script>first";

  private static @Nullable Samples shared;

  /**
   * The samples of this JVM. JUnit's own store would not do: when tests run in several JVMs, it is
   * emptied after every class.
   */
  static synchronized Samples shared() {
    if (shared == null) {
      shared = make();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::discard));
    }
    return shared;
  }

  Path star() {
    return folder.resolve("star.mv.db");
  }

  /** The star as a static site, written when it is first asked for. */
  synchronized Path publishedStar() throws IOException {
    Path root = folder.resolve("published star");
    if (!Files.exists(root)) {
      Files.copy(star(), Files.createDirectory(root).resolve("star.mv.db"));
      StaticSite.Neighbours neighbours =
          new StaticSite.Neighbours("star.mv.db", Map.of(), "", List.of());
      StaticSite.write(ArchiveRef.parse(star().toString()), root, neighbours, false, name -> {});
    }
    return root;
  }

  Client client() {
    return new Client(reader.uri());
  }

  /** A page of the star, by widths. */
  Link link(Route route) {
    return Link.of(route)
        .with("archive", "star")
        .with("version", 1)
        .with("sightline", byWidths.name())
        .with("component", byWidths.components().get(0).name())
        .with("segment", "S1")
        .with("level", 1);
  }

  static Reader serve(Path... archives) {
    return Reader.start(
        Arrays.stream(archives).map(path -> ArchiveRef.parse(path.toString())).toList(),
        "127.0.0.1",
        0);
  }

  static void addVersion(
      Path archive, List<Sightline> sightlines, VersionInfo.Failure... failures) {
    try (ArchiveWriter writer = ArchiveWriter.open(archive)) {
      sightlines.forEach(writer::add);
      Arrays.stream(failures).forEach(writer::fail);
      writer.commit(NOTE, "test");
    }
  }

  private void discard() {
    reader.close();
    try (var files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Samples make() {
    try {
      Path folder = Files.createTempDirectory("h2arc-reader");
      writeSpectra(folder);
      Sightline byWidths = analyse(folder, recipe("spectral.toml").replace("METHOD", "widths"));
      Sightline byProfile =
          analyse(
              folder, recipe("spectral.toml").replace("METHOD", "profile") + "species = 'Ar I'\n");
      Path star = folder.resolve("star.mv.db");
      addVersion(star, List.of(byWidths));
      addVersion(star, List.of(byProfile));
      Path survey = folder.resolve("survey.mv.db");
      Sightline interpreted = analyse(folder, recipe("interpreted.toml"));
      addVersion(survey, List.of(interpreted, byColumns(folder, "A", "<13"), twoClouds(folder)));
      addVersion(
          survey,
          List.of(
              byColumns(folder, "A", "<13"),
              byColumns(folder, "B", "9.5 +-0.1"),
              byColumns(folder, "C", "16 +-0.1"),
              byColumns(folder, "D", "15 +-0.1")),
          new VersionInfo.Failure("<script>.toml", "line 3: <img src=x> is no key"));
      return new Samples(folder, byWidths, byProfile, serve(star, survey));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One band of lines, in two segments. */
  private static void writeSpectra(Path folder) throws IOException {
    TrueCloud milkyWay = TrueCloud.h2(0, new double[] {14.5, 14.8}, new double[] {4, 4});
    TrueCloud cloud = TrueCloud.h2(140, new double[] {15, 15.3, 14.6}, new double[] {4, 4, 4});
    Observation observation =
        Simulator.observation(Simulation.of(1, List.of(milkyWay, cloud)).withSignalToNoise(30));
    Files.writeString(
        folder.resolve("one #1.txt"), band(observation.segment("1ALIF").orElseThrow()));
    Files.writeString(folder.resolve("two.txt"), band(observation.segment("2BLIF").orElseThrow()));
  }

  private static String band(Segment segment) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    StringBuilder text = new StringBuilder("wave flux error\n");
    for (int i = 0; i < flux.length; i++) {
      if (wavelengthA[i] > 1046 && wavelengthA[i] < 1056) {
        text.append(wavelengthA[i])
            .append(' ')
            .append(flux[i])
            .append(' ')
            .append(error[i])
            .append('\n');
      }
    }
    return text.toString();
  }

  static Sightline byColumns(Path folder, String name, String column) throws IOException {
    return analyse(
        folder,
        "name = '%s'\n[[component]]\nname = 'cloud'\ncolumns = ['%s', '%2$s']\n"
            .formatted(name, column));
  }

  private static Sightline twoClouds(Path folder) throws IOException {
    String cloud = "[[component]]\nname = '%s'\nwidths = 'widths.csv'\n";
    Files.copy(
        Repository.path(
            "archive-builder/src/test/resources/org/h2arc/builder/reference/warm_widths.csv"),
        folder.resolve("widths.csv"));
    return analyse(
        folder,
        "name = 'HD 93129A'\nrobustness = true\ngrid = { log_n.step = 0.2, b.step = 1 }\n"
            + cloud.formatted("near")
            + cloud.formatted("far"));
  }

  private static Sightline analyse(Path folder, String recipe) throws IOException {
    return Pipeline.run(
        RecipeReader.read(Files.writeString(folder.resolve("recipe.toml"), recipe)), stage -> {});
  }

  private static String recipe(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
