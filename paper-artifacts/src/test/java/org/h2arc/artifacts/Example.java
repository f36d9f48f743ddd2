package org.h2arc.artifacts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.figure.Lazy;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.Repository;
import org.h2arc.testing.SharedData;

/** A sightline from one of the recipes beside this class, analysed once for all tests. */
public final class Example {
  public static final String DIGEST = "0123456789abcdef".repeat(4);

  public static final Example PUBLISHED = new Example("published");
  public static final Example WIDTHS = new Example("widths");
  public static final Example PROFILE = new Example("profile");
  public static final Example LIMITS = new Example("limits");

  private final String recipe;
  private final Lazy<Sightline> sightline = new Lazy<>(this::analyse);
  private final Lazy<Artifacts> artifacts = new Lazy<>(() -> Artifacts.of(version(), sightline()));

  private Example(String recipe) {
    this.recipe = recipe;
  }

  public static List<Example> all() {
    return List.of(PUBLISHED, WIDTHS, PROFILE, LIMITS);
  }

  public static VersionInfo versionOf(List<String> sightlines) {
    return new VersionInfo(7, DIGEST, Instant.EPOCH, "", "test", sightlines, List.of());
  }

  public Sightline sightline() {
    return sightline.get();
  }

  public VersionInfo version() {
    return versionOf(List.of(sightline().name()));
  }

  public Artifacts artifacts() {
    return artifacts.get();
  }

  /** The first component. */
  public Subject subject() {
    return new Subject(version(), sightline(), sightline().components().get(0).name());
  }

  /** The first artifact of a kind. */
  public byte[] render(Kind kind, Format format) {
    return artifacts().all().stream()
        .filter(a -> a.kind() == kind)
        .findFirst()
        .orElseThrow()
        .render(format);
  }

  public String text(Kind kind, Format format) {
    return new String(render(kind, format), StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return recipe;
  }

  private Sightline analyse() {
    try (InputStream in =
        Objects.requireNonNull(Example.class.getResourceAsStream(recipe + ".toml"))) {
      String text =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("REPOSITORY", slashed(Repository.root()));
      Path file = Files.createTempFile(recipe, ".toml");
      try {
        Files.writeString(
            file,
            text.contains("SHARED") ? text.replace("SHARED", slashed(SharedData.path(""))) : text);
        return Pipeline.run(RecipeReader.read(file), stage -> {});
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String slashed(Path folder) {
    return folder.toString().replace('\\', '/');
  }
}
