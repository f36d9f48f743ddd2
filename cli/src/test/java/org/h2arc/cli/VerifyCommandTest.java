package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.h2arc.builder.pipeline.Correction;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.pipeline.Verification;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.Digests;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.FormerNotices;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.MethodRevision;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.testing.Repository;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Archives that were altered and given fresh hashes, and archives of earlier programs. */
class VerifyCommandTest {
  private static final String ANOTHER = "another program";

  @TempDir static Path folder;

  private static Sightline honest;

  @BeforeAll
  static void analyse() {
    honest =
        Pipeline.run(RecipeReader.read(Recipes.widths(folder, "star", "cold", 0)), stage -> {});
  }

  @Test
  void anAddedSearchPeakFailsAndIsNotPutDownToACorrection() {
    Run run = Run.h2arc("verify", SharedData.path("cases/altered-search-peak.mv.db"));

    assertThat(run.status()).isEqualTo(ExitStatus.DIFFERENT);
    assertThat(run.out())
        .contains("search peak at", "only in the archive")
        .doesNotContain("corrected");
  }

  @Test
  void theProgramThatBuiltAVersionAllowsNoRounding() {
    Sightline rounded =
        withFirstResult(
            row ->
                new Result(
                    row.component(),
                    row.model(),
                    row.quantity(),
                    row.status(),
                    shifted(row.value()),
                    row.multimodal()));

    assertThat(verify(rounded, ANOTHER).differences()).isEmpty();
    assertThat(verify(rounded, ProgramVersion.current()).differences())
        .singleElement()
        .matches(change -> !change.before().equals(change.after()));
  }

  @Test
  void anOldRevisionExplainsADifferenceButNeverExcusesIt() {
    Sightline limit =
        withFirstResult(
            row ->
                new Result(
                    row.component(),
                    row.model(),
                    row.quantity(),
                    Status.UPPER_LIMIT,
                    row.value(),
                    row.multimodal()));

    Verification current = verify(limit, ANOTHER);
    Verification old = verify(limit.withRevisions(List.of()).withReadings(List.of()), ANOTHER);

    assertThat(current.corrections()).isEmpty();
    assertThat(old.corrections()).containsExactly(Correction.TOTALS_AND_LIMITS);
    assertThat(old.differences()).hasSize(1).isEqualTo(current.differences());
    List<MethodRevision> firsts =
        honest.revisions().stream().map(used -> new MethodRevision(used.method(), 1)).toList();
    assertThat(verify(honest.withRevisions(firsts), ANOTHER).differences()).isNotEmpty();
  }

  @Test
  void aRerunTakesItsDefaultsFromTheArchive() {
    Inputs inputs = honest.inputs();
    InputFile recipe = inputs.recipe();
    String text = new String(recipe.content().bytes(), StandardCharsets.UTF_8);
    Blob silent =
        Blob.of(text.replaceAll("(?m)^(log_n|b) = .*", "").getBytes(StandardCharsets.UTF_8));
    Sightline underOtherDefaults =
        honest.withInputs(
            new Inputs(
                new InputFile(recipe.key(), recipe.pattern(), recipe.name(), silent),
                inputs.settings(),
                inputs.files()));

    Verification rerun = verify(underOtherDefaults, ANOTHER);

    assertThat(rerun.identical()).isTrue();
    assertThat(rerun.formerDefaults()).contains(new Inputs.Setting("grid.log_n.step", "0.1"));
  }

  @Test
  void lineDataThatNoReleaseShippedFailEvenWhereTheyMoveNothing() {
    LineList lines = honest.lines();
    LineList fewer = new LineList(lines.h2(), lines.levels(), lines.atomic(), List.of());
    Sightline altered =
        new Sightline(
            honest.summary(), honest.inputs(), fewer, null, null, null, honest.components());

    assertThat(verify(altered, ANOTHER).differences())
        .extracting(Change::subject)
        .containsExactly("line data");
  }

  @Test
  void everyNoticeOfTheFirstReleaseLeadsToACodeThatExists() {
    assertThat(NoticeCode.values())
        .extracting(NoticeCode::label)
        .containsAll(FormerNotices.codes());
  }

  @Test
  void theDocsListEveryCorrection() {
    String docs = Recipes.read(Repository.path("docs/upgrading.md"));

    assertThat(Correction.values())
        .allSatisfy(each -> assertThat(docs).contains("\n| `" + each.method() + "` |"));
  }

  private static Percentiles shifted(Percentiles value) {
    return new Percentiles(
        value.p2point5(),
        value.p16(),
        value.median() + 1e-9,
        value.p84(),
        value.p95(),
        value.p97point5());
  }

  private static Sightline withFirstResult(UnaryOperator<Result> change) {
    List<Result> results = new ArrayList<>(honest.summary().results());
    results.set(0, change.apply(results.get(0)));
    return honest.withSummary(honest.summary().withResults(results));
  }

  private static Verification verify(Sightline stored, String builtBy) {
    return Verification.of(
        new HeldVersion(stored, builtBy), stored.name(), ProgramVersion.current());
  }

  /** In memory, which is far quicker than a file. */
  private record HeldVersion(Sightline held, String program) implements Version {
    @Override
    public VersionInfo info() {
      return new VersionInfo(
          1, Digests.of(held), Instant.EPOCH, "", program, List.of(held.name()), List.of());
    }

    @Override
    public Summary summary(String sightline) {
      return held.summary();
    }

    @Override
    public Sightline sightline(String name) {
      return held;
    }

    @Override
    public String digest(String sightline) {
      return Digests.of(held);
    }
  }
}
