package org.h2arc.builder.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.Digests;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.Comparison;
import org.h2arc.store.diff.Difference;
import org.h2arc.store.diff.FirstRelease;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;

/**
 * A stored sightline set against a rerun from its own recipe, settings, files and line list.
 *
 * @param identical whether the rerun has the stored digest
 * @param differences what keeps it from reproducing, the earliest stage first
 * @param minorChanges how many changes rounding explains
 * @param corrections those since it was built that would explain the differences
 * @param newWarnings today's warnings of causes that its release did not look for
 * @param formerDefaults the archived settings that the recipe leaves to a default, which has
 *     changed
 */
@API(status = API.Status.INTERNAL)
public record Verification(
    boolean identical,
    List<Change> differences,
    int minorChanges,
    List<Correction> corrections,
    List<Change> newWarnings,
    List<Inputs.Setting> formerDefaults) {

  /** With the program that built the version, nothing but the same digest will do. */
  public static Verification of(Version version, String name, String programVersion) {
    Sightline stored = version.sightline(name);
    Optional<Difference> stray = Comparison.strayContent(version, name, stored);
    return stray.isPresent()
        ? failed(stray.get().change(), List.of())
        : of(stored, version.info().programVersion().equals(programVersion), stage -> {});
  }

  static Verification of(Sightline stored, boolean sameProgram, Consumer<Stage> progress) {
    if (!stored.lines().equals(LineCatalogue.standard())
        && (sameProgram || !FirstRelease.shipped(stored.lines()))) {
      // Nothing else vouches for them: a rerun would take them as given.
      return failed(
          fault(stored, "line data", "a list that its release did not ship", "the shipped list"),
          List.of());
    }
    Inputs inputs = stored.inputs();
    try {
      Recipe today = RecipeReader.read(inputs.recipe(), InputSource.frozen(inputs));
      Recipe recipe = sameProgram ? today : RecipeReader.reread(inputs, stored.lines());
      List<Inputs.Setting> formerDefaults =
          recipe.inputs().settings().stream()
              .filter(setting -> !today.inputs().settings().contains(setting))
              .toList();
      return judge(
          stored, Pipeline.run(recipe, stored.lines(), progress), sameProgram, formerDefaults);
    } catch (DamagedArchiveException e) {
      throw e;
    } catch (H2arcException refusal) {
      return failed(
          fault(stored, "recipe", "built", "refused: " + refusal.getMessage()),
          sameProgram ? List.of() : Correction.explainingRefusal(stored));
    }
  }

  private static Verification judge(
      Sightline stored, Sightline rerun, boolean sameProgram, List<Inputs.Setting> formerDefaults) {
    if (Digests.of(stored).equals(Digests.of(rerun))) {
      return new Verification(true, List.of(), 0, List.of(), List.of(), formerDefaults);
    }
    List<Difference> all = Comparison.of(stored, rerun);
    List<Difference> counted =
        all.stream()
            .filter(found -> sameProgram || found.kind() == Difference.Kind.REAL)
            .sorted(
                Comparator.comparing(
                    Difference::change,
                    Comparator.comparing(Change::stage)
                        .thenComparing(Change::size, Comparator.reverseOrder())))
            .toList();
    if (sameProgram && counted.isEmpty()) {
      return failed(fault(stored, "digest", Digests.of(stored), Digests.of(rerun)), List.of());
    }
    List<Difference> ofNumbers = counted.stream().filter(found -> !isNotice(found)).toList();
    return new Verification(
        false,
        counted.stream().map(Difference::change).toList(),
        sameProgram
            ? 0
            : (int) all.stream().filter(found -> found.kind() == Difference.Kind.ROUNDING).count(),
        sameProgram || ofNumbers.isEmpty() ? List.of() : Correction.explaining(stored, ofNumbers),
        all.stream().filter(Verification::isNewWarning).map(Difference::change).toList(),
        formerDefaults);
  }

  private static boolean isNotice(Difference difference) {
    return difference.table().equals("notice");
  }

  private static boolean isNewWarning(Difference difference) {
    Change change = difference.change();
    return difference.kind() == Difference.Kind.RELEASE
        && change.isWarning()
        && change.before().isEmpty();
  }

  private static Change fault(Sightline stored, String subject, String before, String after) {
    return Change.ofKind(Change.Section.INPUTS, Stage.INPUT, stored.name(), subject, before, after);
  }

  private static Verification failed(Change fault, List<Correction> corrections) {
    return new Verification(false, List.of(fault), 0, corrections, List.of(), List.of());
  }
}
