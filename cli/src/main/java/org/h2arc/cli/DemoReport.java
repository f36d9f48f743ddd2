package org.h2arc.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.store.Archive;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;
import org.h2arc.web.page.Words;

/**
 * The demo's account of the paper, on one screen. Every number and verdict in it is read from the
 * archive; the commands that it names give the rest.
 */
final class DemoReport {
  private static final int WIDTH = 100;
  private static final String COMPONENT = "HVC";

  /** The paper's main results, by their ids in claims.toml. */
  private static final List<String> MAIN_CLAIMS =
      List.of("total", "temperature", "fraction", "density", "rotation", "covering");

  private static final int REASONS_SHOWN = 4;

  private final Archive archive;
  private final PrintWriter out;
  private final List<Claim> claims;

  DemoReport(Archive archive, PrintWriter out) {
    this.archive = archive;
    this.out = out;
    claims = summary(Example.AS_PUBLISHED, false).claims();
  }

  void print() {
    say("");
    say(
        "Tchernyshyov (2022) found cold H2 in a high-velocity cloud toward Sk-70 32, a star in the LMC. h2arc starts"
            + " from that paper's level columns and recomputes what follows from them. Of its %s claims, %s."
                .formatted(claims.size(), ClaimsTable.tally(claims)));
    printMainClaims();
    printDiffering();
    printUntested();
    printVersions();
  }

  private void printMainClaims() {
    Caveats caveats = Caveats.of(summary(Example.AS_PUBLISHED, false));
    TextTable table = new TextTable(List.of("Main results", "Paper", "Recomputed", "Verdict"));
    claims.stream()
        .filter(claim -> MAIN_CLAIMS.contains(claim.id()))
        .forEach(
            c ->
                table.add(
                    List.of(
                        c.description(),
                        c.published(),
                        caveats.recomputed(c),
                        c.verdict().label() + marked(caveats.beside(c)))));
    say("");
    table.print(out);
  }

  /** Claims that share a cause are given together, and the cause once. */
  private void printDiffering() {
    Inputs inputs = archive.version(1).inputs(summary(Example.AS_PUBLISHED, false).name());
    say("");
    say("What differs");
    grouped(
            Claim.Verdict.DIFFERS,
            claim -> inputs.setting("claim." + claim.id() + ".cause").orElse(claim.reason()))
        .forEach(
            (cause, group) -> {
              for (Claim claim : group) {
                say(
                    2,
                    "%s: the paper has %s, and h2arc %s."
                        .formatted(claim.description(), claim.published(), claim.recomputed()));
              }
              say(4, cause);
            });
  }

  private void printUntested() {
    List<Map.Entry<String, List<Claim>>> reasons =
        grouped(Claim.Verdict.NOT_TESTED, Claim::reason).entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .toList();
    say("");
    say("What is not tested, and why");
    say(
        2,
        "The paper's spectrum is not included, so the level columns of its Table 1 are taken as given.");
    reasons.stream()
        .limit(REASONS_SHOWN)
        .forEach(entry -> count(entry.getValue().size(), entry.getKey()));
    count(
        reasons.stream().skip(REASONS_SHOWN).mapToInt(entry -> entry.getValue().size()).sum(),
        "Other reasons, which h2arc claims %s@1 gives.".formatted(archive.path()));
  }

  private void printVersions() {
    say("");
    say(
        "The archive also holds a SIMULATED spectrum, which shows every stage at work, and three later versions");
    change(Example.AS_PUBLISHED, Example.WIDER_GRID, false, Quantities.DENSITY);
    change(Example.WIDER_GRID, Example.BY_PROFILE, true, Quantities.TOTAL_COLUMN);
    say(2, Example.TESTED.number() + ". " + Example.TESTED.note() + ".");
    say(2, "In full: h2arc diff %1$s@2 %1$s@3; h2arc robustness %1$s".formatted(archive.path()));
    say("");
  }

  private void change(Example before, Example after, boolean simulated, String quantity) {
    say(2, after.number() + ". " + after.note() + ":");
    say(
        5,
        "%s%s goes from %s to %s."
            .formatted(
                simulated ? "its " : "",
                ResultFormat.label(quantity).plain(),
                value(summary(before, simulated), quantity),
                value(summary(after, simulated), quantity)));
  }

  private static String value(Summary summary, String quantity) {
    Result result = summary.headline(COMPONENT, quantity).orElseThrow();
    List<Caveat> caveats = Caveats.of(summary).beside(result);
    return ResultFormat.valueWithoutDagger(result, caveats).plain() + marked(caveats);
  }

  private static String marked(List<Caveat> caveats) {
    return caveats.isEmpty() ? "" : " [" + Caveats.codes(caveats) + "]";
  }

  private Summary summary(Example version, boolean simulated) {
    return ResultsPrinter.summaries(archive.version(version.number())).stream()
        .filter(summary -> summary.simulated() == simulated)
        .findFirst()
        .orElseThrow();
  }

  private Map<String, List<Claim>> grouped(Claim.Verdict verdict, Function<Claim, String> key) {
    return claims.stream()
        .filter(claim -> claim.verdict() == verdict)
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void count(int claims, String reason) {
    say(2, "%s (%s)".formatted(reason, Words.count(claims, "claim")));
  }

  private void say(String text) {
    say(0, text);
  }

  private void say(int indent, String text) {
    ClaimsTable.wrap(text, WIDTH - indent, 1)
        .forEach(line -> out.println(" ".repeat(indent) + line));
  }
}
