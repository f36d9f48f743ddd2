package org.h2arc.artifacts;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.h2arc.store.Version;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;

/**
 * Writes a version's artifacts into the folders figures, tables and data. It replaces files of the
 * same name and touches no others. One sightline is in memory at a time.
 *
 * @param sightlines their names; none means all
 */
public record Export(List<String> sightlines, Set<Format> formats) {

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

  public static Export everything() {
    return new Export(List.of(), EnumSet.allOf(Format.class));
  }

  public Outcome write(Version version, Path folder) {
    return write(version, folder, sightline -> {});
  }

  /** Tells {@code progress} each sightline's name as its turn comes. */
  public Outcome write(Version version, Path folder, Consumer<String> progress) {
    Map<Artifacts.Skipped, List<String>> skipped = new LinkedHashMap<>();
    int files = 0;
    for (String name : chosen(version.info().sightlines())) {
      progress.accept(name);
      Artifacts artifacts = Artifacts.of(version.info(), version.sightline(name));
      files += write(artifacts, folder);
      for (Artifacts.Skipped skip : artifacts.skipped()) {
        skipped
            .computeIfAbsent(
                new Artifacts.Skipped(skip.kind(), "", skip.reason()), key -> new ArrayList<>())
            .add(name + " " + skip.component());
      }
    }
    return new Outcome(
        files,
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
                    place(folder, job.artifact(), job.format()),
                    job.artifact().render(job.format())));
    return jobs.size();
  }

  private static Path place(Path folder, Artifact artifact, Format format) {
    Kind.Group group = artifact.kind().group();
    boolean behindFigure = group == Kind.Group.FIGURES && format == Format.ECSV;
    return folder
        .resolve((behindFigure ? Kind.Group.DATA : group).folder())
        .resolve(artifact.fileName(format));
  }

  /**
   * By way of a second name, so that a full disk never leaves half a file in a good one's place.
   */
  private static void save(Path file, byte[] content) {
    Path partial = file.resolveSibling(file.getFileName() + ".part");
    try {
      // A folder that is a link already exists as far as the user is concerned.
      if (!Files.isDirectory(file.resolveSibling("."))) {
        Files.createDirectories(file.toAbsolutePath().getParent());
      }
      try {
        Files.write(partial, content);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new H2arcException(
          "Cannot write " + file + ": " + cause(e) + ". Choose another folder.", e);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure) {
      return failure.getReason() == null
          ? failure.getFile() + " is not a folder"
          : failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  private static String some(List<String> names) {
    int more = names.size() - NAMES_SHOWN;
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
    return Terminal.safe(shown) + (more > 0 ? " and " + more + " more" : "");
  }
}
