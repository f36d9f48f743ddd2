package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/**
 * Makes models of a heap of files. A file's content says what it is; the files of one Cloudy run
 * share a name up to the extension. Cloudy's other output is passed over.
 */
@API(status = API.Status.INTERNAL)
public final class ModelFiles {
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

  private record Run(String stem, Map<Kind, Text> files) {
    Optional<DeckFile> deck() {
      return Optional.ofNullable(files.get(Kind.DECK)).map(file -> new DeckFile(file.text()));
    }
  }

  /**
   * Cloudy meets its stop to 0.001 dex, so a slab that misses by this has ended for another cause.
   */
  private static final double STOP_TOLERANCE_DEX = 0.05;

  private final List<Run> runs = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Remark> remarks;

  private ModelFiles(List<Remark> remarks) {
    this.remarks = remarks;
  }

  /** The place starts an error that concerns no one file. Doubts are added to the remarks. */
  static List<Node> read(List<InputFile> files, String place, List<Remark> remarks) {
    ModelFiles reader = new ModelFiles(remarks);
    files.forEach(file -> reader.take(new Text(file, TextFiles.decode(file))));
    reader.runs.stream()
        .filter(run -> run.files().size() > 1 || !run.files().containsKey(Kind.DECK))
        .forEach(run -> reader.nodes.addAll(reader.models(run)));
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

  /** What is taken from one of a recipe's files. */
  public static Readings readings(InputFile file) {
    Text text = new Text(file, TextFiles.decode(file));
    Optional<Kind> kind = kind(text);
    if (kind.isEmpty() && isTable(text)) {
      return ModelTable.readings(file);
    }
    String format =
        kind.map(known -> "Cloudy: " + known.name().toLowerCase(Locale.ROOT))
            .orElse("neither a deck nor a save file of Cloudy");
    return new Readings(file).add(Readings.Aspect.FORMAT, format);
  }

  private static boolean isTable(Text file) {
    return file.text().toLowerCase(Locale.ROOT).contains("logn_j0");
  }

  private void take(Text file) {
    Optional<Kind> kind = kind(file);
    if (kind.isEmpty()) {
      if (isTable(file)) {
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

  private List<Node> models(Run run) {
    List<ModelParameters> parameters = parameters(run);
    List<Double> atomic = saveFile(run, Kind.SPECIES).logAtomicColumns();
    SaveFile molecular = saveFile(run, Kind.LEVELS);
    List<List<Double>> levels = molecular.logLevelColumns();
    if (atomic.size() != parameters.size() || levels.size() != parameters.size()) {
      throw error(
          run,
          ("its files disagree on the number of models: %s with parameters, %s with N(HI),"
                  + " %s with levels. A grid run must finish, and needs its \"save grid\" file.")
              .formatted(parameters.size(), atomic.size(), levels.size()));
    }
    List<Node> models =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> parameters.get(i).with(atomic.get(i), levels.get(i)))
            .toList();
    checkDepths(run, models, molecular.logTotalColumns());
    if (run.files().containsKey(Kind.GRID)) {
      checkGridRun(run, parameters);
    }
    return models;
  }

  /** Cloudy saves its columns even after an abort, and running out of zones is only a warning. */
  private static void checkDepths(Run run, List<Node> models, List<Double> logTotals) {
    double stop = run.deck().map(DeckFile::stopLogNH2).orElse(Double.NaN);
    for (int i = 0; i < models.size(); i++) {
      double reached =
          logTotals.get(i).isNaN() ? GridChecks.logTotal(models.get(i)) : logTotals.get(i);
      if (reached < stop - STOP_TOLERANCE_DEX) {
        throw error(
            run,
            ("model %s (%s) ended at log N(H2) = %s, short of its deck's %s. See why Cloudy"
                    + " stopped, and run it again; a thick slab needs \"set nend 4000\".")
                .formatted(
                    i + 1,
                    ModelParameters.of(models.get(i)).text(),
                    Numbers.fixed(reached, 2),
                    Numbers.fixed(stop, 2)));
      }
    }
  }

  private void checkGridRun(Run run, List<ModelParameters> parameters) {
    if (run.deck().isEmpty()) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_NO_DECK,
              "A Cloudy grid run came without its deck. Its densities and fields are taken as logs,"
                  + " which is wrong if its grid lines said \"linear\". Add the deck to"
                  + " cloudy.files."));
    }
    List<Integer> warned = saveFile(run, Kind.GRID).warned();
    if (!warned.isEmpty()) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_RUN_WARNED,
              ("Cloudy ended %s of %s models with warnings. The first is model %s, at %s. Read its"
                      + " output.")
                  .formatted(
                      warned.size(),
                      parameters.size(),
                      warned.get(0) + 1,
                      parameters.get(warned.get(0)).text())));
    }
  }

  /**
   * Only the deck tells a linear grid from a log one, or the gas's temperature from the grains'.
   */
  private static List<ModelParameters> variedParameters(Run run, ModelParameters fixed) {
    SaveFile grid = saveFile(run, Kind.GRID);
    List<DeckFile.Varied> headed = grid.varied();
    List<DeckFile.Varied> varied = run.deck().map(DeckFile::varied).orElse(headed);
    boolean agree =
        varied.size() == headed.size()
            && IntStream.range(0, varied.size())
                .allMatch(
                    i ->
                        varied.get(i).command().isEmpty()
                            || varied.get(i).command().equals(headed.get(i).command()));
    if (!agree) {
      throw error(
          run,
          "its deck and its \"save grid\" file vary different commands. Use the deck that ran.");
    }
    return grid.parameters(fixed, varied);
  }

  private static List<ModelParameters> parameters(Run run) {
    Optional<DeckFile> deck = run.deck();
    ModelParameters fixed = deck.map(DeckFile::parameters).orElse(ModelParameters.UNKNOWN);
    List<ModelParameters> parameters =
        run.files().containsKey(Kind.GRID) ? variedParameters(run, fixed) : List.of(fixed);
    for (ModelParameters model : parameters) {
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
