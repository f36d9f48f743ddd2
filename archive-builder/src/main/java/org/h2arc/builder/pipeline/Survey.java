package org.h2arc.builder.pipeline;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.jspecify.annotations.Nullable;

/**
 * Turns any number of recipes into one version of an archive. Sightlines are analysed side by side
 * and written in the recipes' order; only those in flight are in memory.
 */
public final class Survey {
  /** What one sightline in flight may need, with room to spare. */
  private static final long HEAP_PER_WORKER_BYTES = 300L << 20;

  /** A recipe that is read when its turn comes, and what to call it in a message. */
  public record Source(String name, Supplier<Recipe> reader) {
    public static Source of(Path recipe) {
      return new Source(recipe.toString(), () -> RecipeReader.read(recipe));
    }
  }

  /**
   * How to record the version.
   *
   * @param programVersion a stored sightline is reused only if this and its inputs are the same
   * @param keepGoing whether to archive the other sightlines when some fail
   */
  public record Options(String note, String programVersion, boolean keepGoing) {}

  /** Hears of progress, from any thread. */
  public interface Listener {
    Listener SILENT = new Listener() {};

    default void entered(String sightline, Stage stage) {}

    /** One more recipe was archived, was reused or failed. */
    default void finished() {}
  }

  /** A recipe that gave no sightline. */
  public record Failure(String recipe, RuntimeException cause) {
    /** The cause in words that name the recipe. */
    public String message() {
      String text = reason();
      // Stages know only the file's name, which recipes in several folders may share.
      if (text.startsWith(fileName() + ":")) {
        return recipe + text.substring(fileName().length());
      }
      return text.contains(fileName()) ? text : recipe + ": " + text;
    }

    private VersionInfo.Failure archived() {
      return new VersionInfo.Failure(fileName(), LocalPaths.removed(reason(), Path.of(recipe)));
    }

    private String reason() {
      return cause instanceof H2arcException
          ? String.valueOf(cause.getMessage())
          : "internal error: " + cause;
    }

    private String fileName() {
      return String.valueOf(Path.of(recipe).getFileName());
    }
  }

  /**
   * What a build did.
   *
   * @param outcome none if the failures left the archive as it was
   * @param analysed the sightlines that were computed, rather than reused or failed
   */
  public record Report(
      ArchiveWriter.@Nullable Outcome outcome,
      List<Summary> analysed,
      int reused,
      List<Failure> failures) {}

  /** What is left to do for a recipe when its turn to be written comes. */
  private sealed interface Job {
    record Reuse(Inputs inputs) implements Job {}

    record Analysis(String recipe, CompletableFuture<Sightline> result) implements Job {}
  }

  private final ArchiveWriter writer;
  private final Options options;
  private final Listener listener;
  private final int workerCount = workerCount();
  private final ExecutorService workers = Executors.newFixedThreadPool(workerCount);
  private final Map<String, String> recipeBySightline = new HashMap<>();
  private final List<Summary> analysed = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int reused;

  private Survey(ArchiveWriter writer, Options options, Listener listener) {
    this.writer = writer;
    this.options = options;
    this.listener = listener;
  }

  /** Tries every recipe, so that the report names all that fail. */
  public static Report build(
      List<Source> sources, Path archive, Options options, Listener listener) {
    try (ArchiveWriter writer = ArchiveWriter.open(archive)) {
      Survey survey = new Survey(writer, options, listener);
      survey.process(sources);
      return survey.commit();
    }
  }

  private static int workerCount() {
    Runtime runtime = Runtime.getRuntime();
    long fitInHeap = Math.max(1, runtime.maxMemory() / HEAP_PER_WORKER_BYTES);
    return (int) Math.min(runtime.availableProcessors(), fitInHeap);
  }

  private void process(List<Source> sources) {
    Deque<Job> inFlight = new ArrayDeque<>();
    try {
      for (Source source : sources) {
        inFlight.add(start(source));
        if (inFlight.size() > workerCount) {
          finish(inFlight.remove());
        }
      }
      inFlight.forEach(this::finish);
    } finally {
      workers.shutdownNow();
    }
  }

  private Job start(Source source) {
    Recipe recipe;
    try {
      recipe = read(source);
    } catch (RuntimeException e) {
      return new Job.Analysis(source.name(), CompletableFuture.failedFuture(e));
    }
    if (writer.canReuse(recipe.inputs(), options.programVersion())) {
      return new Job.Reuse(recipe.inputs());
    }
    Supplier<Sightline> analysis =
        () -> Pipeline.run(recipe, stage -> listener.entered(recipe.name(), stage));
    return new Job.Analysis(source.name(), CompletableFuture.supplyAsync(analysis, workers));
  }

  private Recipe read(Source source) {
    Recipe recipe = source.reader().get();
    String earlier = recipeBySightline.putIfAbsent(recipe.name(), source.name());
    if (earlier != null) {
      throw new H2arcException(
          "%s: the name \"%s\" is already that of %s. Give each sightline its own name."
              .formatted(source.name(), recipe.name(), earlier));
    }
    return recipe;
  }

  private void finish(Job job) {
    if (job instanceof Job.Reuse stored) {
      writer.reuse(stored.inputs(), options.programVersion());
      reused++;
    } else if (job instanceof Job.Analysis analysis) {
      await(analysis).ifPresent(this::add);
    }
    listener.finished();
  }

  /** Records a sightline's own failure. Running out of memory is not one, and ends the build. */
  private Optional<Sightline> await(Job.Analysis analysis) {
    try {
      return Optional.of(analysis.result().join());
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof RuntimeException cause)) {
        throw e;
      }
      failures.add(new Failure(analysis.recipe(), cause));
      return Optional.empty();
    }
  }

  private void add(Sightline sightline) {
    if (willCommit()) {
      writer.add(sightline);
    }
    analysed.add(sightline.summary());
  }

  private boolean willCommit() {
    return failures.isEmpty() || options.keepGoing();
  }

  private Report commit() {
    ArchiveWriter.Outcome outcome = null;
    if (willCommit() && analysed.size() + reused > 0) {
      failures.forEach(f -> writer.fail(f.archived()));
      outcome = writer.commit(options.note(), options.programVersion());
    }
    return new Report(outcome, List.copyOf(analysed), reused, List.copyOf(failures));
  }
}
