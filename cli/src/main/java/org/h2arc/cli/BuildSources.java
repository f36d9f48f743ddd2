package org.h2arc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.builder.recipe.RecipeEdits;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;

/** What {@code build} was given: recipes, or archives, which stay open while they are read. */
final class BuildSources implements AutoCloseable {
  private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.mv\\.db(@[^/\\\\]*)?");

  private final RecipeEdits edits;
  private final List<Archive> archives = new ArrayList<>();
  private final List<Version> versions = new ArrayList<>();
  private final List<Survey.Source> sources = new ArrayList<>();
  private int arguments;

  BuildSources(RecipeEdits edits) {
    this.edits = edits;
  }

  void add(Path argument) {
    arguments++;
    if (!ARCHIVE.matcher(argument.toString()).matches()) {
      sources.add(new Survey.Source(argument.toString(), () -> edits.read(argument)));
      return;
    }
    ArchiveRef ref = ArchiveRef.parse(argument.toString());
    Archive archive = Archive.open(ref.path());
    archives.add(archive);
    Version version = ref.select(archive);
    versions.add(version);
    for (String name : version.info().sightlines()) {
      sources.add(
          new Survey.Source(argument + ", " + name, () -> edits.read(version.inputs(name))));
    }
  }

  List<Survey.Source> all() {
    return sources;
  }

  /** The version that the build starts from, if it was given that alone. */
  Optional<Version> origin() {
    return versions.stream().findFirst().filter(version -> arguments == 1);
  }

  @Override
  public void close() {
    archives.forEach(Archive::close);
  }
}
