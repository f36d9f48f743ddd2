package org.h2arc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.draft.RecipeDraft;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Find the H2 components in spectra and write a recipe.",
    footer = {
      "  h2arc init star.fit -o star.toml",
      "  h2arc init quasar.txt --redshift 0.557 --set resolution=18 -o quasar.toml"
    })
final class InitCommand extends Subcommand {
  @Parameters(paramLabel = "SPECTRUM", arity = "1..*", description = "The files of one sightline.")
  List<String> spectra = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "RECIPE",
      description = "Where to write the recipe; by default it is printed.")
  @Nullable Path output;

  @Option(names = "--redshift", paramLabel = "Z", description = "Search about this redshift.")
  @Nullable Double redshift;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "A recipe key that the files lack or get wrong, such as name, resolution or format.flux_column.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--force", description = "Replace RECIPE if it exists.")
  boolean force;

  @Override
  public Integer call() {
    Path folder = output == null ? Path.of("") : folderOf(output);
    Map<String, String> given = new LinkedHashMap<>(settings);
    if (redshift != null) {
      given.put("redshift", Numbers.shortest(redshift));
    }
    List<String> paths = spectra.stream().map(spectrum -> seenFrom(folder, spectrum)).toList();
    RecipeDraft draft = RecipeDraft.of(paths, given, InputSource.folder(folder));
    draft.warnings().forEach(this::warn);
    if (output == null) {
      report(draft, err());
      out().print(draft.toml());
    } else {
      write(output, draft.toml());
      report(draft, out());
      String name = Terminal.safe(output.toString());
      out()
          .println(
              "Wrote "
                  + name
                  + ". Next: h2arc build "
                  + name
                  + " -o "
                  + name.replaceFirst("(\\.toml)?$", ".mv.db"));
    }
    out().flush();
    return ExitStatus.OK;
  }

  /** Refuses a bad output before any work is done. */
  private Path folderOf(Path recipe) {
    Path folder = recipe.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(recipe)) {
      throw new H2arcException(recipe + ": this is a folder. Name a file, such as star.toml.");
    }
    if (!Files.isDirectory(folder)) {
      throw new H2arcException(recipe + ": its folder does not exist. Create it first.");
    }
    if (Files.exists(recipe, LinkOption.NOFOLLOW_LINKS)) {
      if (!recipe.toString().endsWith(".toml")) {
        throw new H2arcException(
            recipe + ": the file exists, and is not a recipe. Choose another name.");
      }
      if (!force) {
        throw new H2arcException(
            recipe + ": the file exists. Choose another name, or add --force to replace it.");
      }
    }
    return folder;
  }

  /**
   * A recipe's paths start from its own folder. Links among the folders are followed, as ".." does.
   */
  private static String seenFrom(Path folder, String spectrum) {
    // A missing file is refused under the name that was typed.
    InputSource.folder(Path.of("")).files("spectra", List.of(spectrum));
    try {
      Path file = Path.of(spectrum).toAbsolutePath();
      Path parent = file.getParent();
      Path real =
          parent != null && Files.isDirectory(parent)
              ? parent.toRealPath().resolve(file.getFileName())
              : file;
      Path from = folder.toRealPath();
      Path path = from.getRoot().equals(real.getRoot()) ? from.relativize(real) : real;
      return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    } catch (IOException | InvalidPathException e) {
      throw new H2arcException(
          spectrum + ": this path cannot be followed. Name each file in full.", e);
    }
  }

  private void write(Path recipe, String toml) {
    try {
      if (force) {
        Files.writeString(recipe, toml);
      } else {
        Files.writeString(recipe, toml, StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      throw new H2arcException(
          recipe + ": cannot be written (" + FileFailures.reason(e) + "). Choose another place.",
          e);
    }
  }

  private static void report(RecipeDraft draft, PrintWriter to) {
    List<Peak> found = draft.search().peaks().stream().filter(Peak::accepted).toList();
    if (found.isEmpty()) {
      to.println(
          "No H2 found between "
              + H2Search.describe(draft.search().velocityKms().min())
              + " and "
              + H2Search.describe(draft.search().velocityKms().max())
              + ". "
              + draft.withoutClouds());
    }
    for (Peak peak : found) {
      to.println(
          "H2 at "
              + H2Search.describe(peak.velocityKms())
              + " ("
              + draft.frame().label()
              + "), "
              + Numbers.fixed(peak.significance(), 1)
              + " sigma");
    }
  }
}
