package org.h2arc.artifacts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.h2arc.store.Version;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;

/**
 * Writes a version's artifacts into the folders figures, tables and data. It replaces files of the
 * same name and touches no others. One sightline is in memory at a time.
 *
 * @param sightlines their names; none means all
 * @param stamped whether figures show the sightline's name and the digest
 */
public record Export(List<String> sightlines, Set<Format> formats, boolean stamped) {

  private static final int NAMES_SHOWN = 3;

  /**
   * What an export did.
   *
   * @param skipped a line for each figure or table and each reason that it could not be made
   */
  public record Outcome(int files, List<String> skipped) {}

  public Export {
    sightlines = List.copyOf(sightlines);
    formats = Set.copyOf(formats);
  }

  /** With the figures stamped. */
  public Export(List<String> sightlines, Set<Format> formats) {
    this(sightlines, formats, true);
  }

  public static Export everything() {
    return new Export(List.of(), EnumSet.allOf(Format.class), true);
  }

  public Outcome write(Version version, Path folder) {
    return write(version, folder, sightline -> {});
  }

  /** Tells {@code progress} each sightline's name as its turn comes. */
  public Outcome write(Version version, Path folder, Consumer<String> progress) {
    Map<Artifacts.Skipped, List<String>> skipped = new LinkedHashMap<>();
    int files = 0;
    List<String> names = chosen(version.info().sightlines());
    for (String name : names) {
      progress.accept(name);
      Artifacts artifacts = Artifacts.of(version.info(), version.sightline(name));
      files += write(artifacts, folder);
      for (Artifacts.Skipped skip : artifacts.skipped()) {
        skipped
            .computeIfAbsent(
                new Artifacts.Skipped(skip.kind(), "", skip.reason()), key -> new ArrayList<>())
            .add(skip.component().isEmpty() ? name : skip.component() + " toward " + name);
      }
    }
    return new Outcome(
        files + writeSurvey(version, names, folder),
        skipped.entrySet().stream()
            .map(
                e ->
                    e.getKey().kind().title()
                        + " ("
                        + some(e.getValue())
                        + "): "
                        + e.getKey().reason())
            .toList());
  }

  private List<String> chosen(List<String> available) {
    for (String name : sightlines) {
      if (!available.contains(name)) {
        throw new H2arcException(
            "This version has no sightline \""
                + Terminal.safe(name)
                + "\". It has "
                + some(available)
                + ".");
      }
    }
    return available.stream()
        .filter(name -> sightlines.isEmpty() || sightlines.contains(name))
        .toList();
  }

  private int write(Artifacts artifacts, Path folder) {
    record Job(Artifact artifact, Format format) {}
    List<Job> jobs =
        artifacts.all().stream()
            .map(artifact -> stamped ? artifact : artifact.unstamped())
            .flatMap(
                artifact ->
                    artifact.formats().stream()
                        .filter(formats::contains)
                        .map(format -> new Job(artifact, format)))
            .toList();
    jobs.parallelStream()
        .forEach(
            job ->
                save(
                    folder.resolve(group(job.artifact(), job.format()).folder()),
                    job.artifact().fileName(job.format()),
                    job.artifact().render(job.format())));
    return jobs.size();
  }

  private int writeSurvey(Version version, List<String> names, Path folder) {
    Map<Format, String> texts =
        SurveyFiles.of(version.info(), names.stream().map(version::summary).toList());
    List<Format> wanted = texts.keySet().stream().filter(formats::contains).toList();
    for (Format format : wanted) {
      save(
          folder.resolve(Kind.Group.TABLES.folder()),
          SurveyFiles.STEM + "." + format.extension(),
          Objects.requireNonNull(texts.get(format)).getBytes(StandardCharsets.UTF_8));
    }
    return wanted.size();
  }

  /** The numbers behind a figure go with the data. */
  private static Kind.Group group(Artifact artifact, Format format) {
    Kind.Group group = artifact.kind().group();
    return group == Kind.Group.FIGURES && format == Format.ECSV ? Kind.Group.DATA : group;
  }

  /**
   * By way of a second name, so that a full disk never leaves half a file in a good one's place.
   */
  private static void save(Path folder, String name, byte[] content) {
    Path file = folder.resolve(name);
    Path partial = folder.resolve(name + ".part");
    try {
      // createDirectories refuses a link to a folder.
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.write(partial, content);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new H2arcException(
          "Cannot write " + file + ": " + FileFailures.reason(e) + ". Choose another folder.", e);
    }
  }

  private static String some(List<String> names) {
    int more = names.size() - NAMES_SHOWN;
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
    return Terminal.safe(shown) + (more > 0 ? " and " + more + " more" : "");
  }
}
