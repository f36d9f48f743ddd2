package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;

/**
 * Makes models of a heap of files. A file's content says what it is; the files of one Cloudy run
 * share a name up to the extension. Cloudy's other output is passed over.
 */
final class ModelFiles {
  private enum Kind {
    DECK("input deck"),
    LEVELS("save H2 column density"),
    SPECIES("save species column densities"),
    GRID("save grid");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  private record Text(InputFile file, String text) {}

  private record Run(String stem, Map<Kind, Text> files) {}

  private final List<Run> runs = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  private ModelFiles() {}

  /** The place starts an error that concerns no one file. */
  static List<Node> read(List<InputFile> files, String place) {
    ModelFiles reader = new ModelFiles();
    files.forEach(file -> reader.take(new Text(file, TextFiles.decode(file))));
    reader.runs.stream()
        .filter(run -> run.files().size() > 1 || !run.files().containsKey(Kind.DECK))
        .forEach(run -> reader.nodes.addAll(models(run)));
    if (reader.nodes.isEmpty() && files.size() == 1 && reader.runs.isEmpty()) {
      reader.nodes.addAll(ModelTable.read(files.get(0)));
    }
    if (reader.nodes.isEmpty()) {
      throw new H2arcException(
          place
              + ": these files hold no Cloudy output. Run the decks and name them with their save"
              + " files, or name a table of models.");
    }
    return reader.nodes;
  }

  private void take(Text file) {
    Optional<Kind> kind = kind(file);
    if (kind.isEmpty()) {
      if (file.text().toLowerCase(Locale.ROOT).contains("logn_j0")) {
        nodes.addAll(ModelTable.read(file.file()));
      }
      return;
    }
    String stem = file.file().name().replaceFirst("(\\.[^.]*)?(\\.gz)?$", "");
    // Runs in folders of their own may share a stem; their files then come in the same order.
    Run run =
        runs.stream()
            .filter(r -> r.stem().equals(stem) && !r.files().containsKey(kind.get()))
            .findFirst()
            .orElseGet(() -> newRun(stem));
    run.files().put(kind.get(), file);
  }

  private Run newRun(String stem) {
    Run run = new Run(stem, new EnumMap<>(Kind.class));
    runs.add(run);
    return run;
  }

  private static Optional<Kind> kind(Text file) {
    String text = file.text();
    if (text.startsWith("#vib\trot")) {
      return Optional.of(Kind.LEVELS);
    } else if (text.startsWith("#column density")) {
      return Optional.of(Kind.SPECIES);
    } else if (text.startsWith("#Index\t")) {
      return Optional.of(Kind.GRID);
    }
    return new DeckFile(text).isDeck() ? Optional.of(Kind.DECK) : Optional.empty();
  }

  private static List<Node> models(Run run) {
    List<Parameters> parameters = parameters(run);
    List<Double> atomic = saveFile(run, Kind.SPECIES).logAtomicColumns();
    List<List<Double>> levels = saveFile(run, Kind.LEVELS).logLevelColumns();
    if (atomic.size() != parameters.size() || levels.size() != parameters.size()) {
      throw error(
          run,
          ("its files disagree on the number of models: %s with parameters, %s with N(HI),"
                  + " %s with levels. A grid run must finish, and needs its \"save grid\" file.")
              .formatted(parameters.size(), atomic.size(), levels.size()));
    }
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> parameters.get(i).with(atomic.get(i), levels.get(i)))
        .toList();
  }

  private static List<Parameters> parameters(Run run) {
    Optional<DeckFile> deck =
        Optional.ofNullable(run.files().get(Kind.DECK)).map(file -> new DeckFile(file.text()));
    Parameters fixed = deck.map(DeckFile::parameters).orElse(Parameters.UNKNOWN);
    List<Parameters> parameters =
        run.files().containsKey(Kind.GRID)
            ? saveFile(run, Kind.GRID)
                .parameters(fixed, deck.filter(DeckFile::variesTemperatureLinearly).isPresent())
            : List.of(fixed);
    for (Parameters model : parameters) {
      if (!model.missingCommand().isEmpty()) {
        throw deck.isEmpty()
            ? missing(run, Kind.DECK)
            : error(
                run,
                "its deck has no \"%s\" command. Give models of another kind as a table."
                    .formatted(model.missingCommand()));
      }
    }
    return parameters;
  }

  private static SaveFile saveFile(Run run, Kind kind) {
    Text file = run.files().get(kind);
    if (file == null) {
      throw missing(run, kind);
    }
    return new SaveFile(file.file(), file.text());
  }

  private static H2arcException missing(Run run, Kind kind) {
    return error(
        run,
        ("its %s file is missing or empty. Add it to cloudy.files, under the same name but"
                + " for the extension.")
            .formatted(kind.description));
  }

  private static H2arcException error(Run run, String causeAndWayOut) {
    InputFile first = run.files().values().iterator().next().file();
    return new H2arcException(TextFiles.label(first) + ": for this run, " + causeAndWayOut);
  }
}
