package org.h2arc.store.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Answers what must be said beside a number. Every table, page, figure and file asks here. */
@API(status = API.Status.INTERNAL)
public final class Caveats {
  private final Summary summary;
  private final List<Caveat> warnings;

  private Caveats(Summary summary) {
    this.summary = summary;
    this.warnings =
        summary.warnings().stream().map(Caveat::new).sorted(Caveat.GRAVEST_FIRST).toList();
  }

  public static Caveats of(Summary summary) {
    return new Caveats(summary);
  }

  /** The distinct codes, joined by spaces, as data files give them. */
  public static String codes(List<Caveat> caveats) {
    return caveats.stream().map(Caveat::code).distinct().collect(Collectors.joining(" "));
  }

  /** Every warning of the sightline, advice too; the gravest first. */
  public List<Caveat> warnings() {
    return warnings;
  }

  /** The doubts on a result or on anything that it is derived from; the gravest first. */
  public List<Caveat> beside(Result result) {
    return beside(List.of(result));
  }

  /** The doubts on any of these results, each once; the gravest first. */
  public List<Caveat> beside(Collection<Result> results) {
    List<Caveat> doubts = warnings.stream().filter(Caveat::castsDoubt).toList();
    if (doubts.isEmpty()) {
      return doubts;
    }
    Set<Result> lineage = new Lineage(summary).of(results);
    return doubts.stream()
        .filter(doubt -> lineage.stream().anyMatch(source -> concerns(doubt.notice(), source)))
        .toList();
  }

  /** The doubts on a claim's recomputed value, one for each code; none in format 1. */
  public List<Caveat> beside(Claim claim) {
    return Stream.ofNullable(claim.caveats())
        .flatMap(codes -> Stream.of(codes.split(" ")))
        .flatMap(code -> warnings.stream().filter(each -> each.code().equals(code)).limit(1))
        .toList();
  }

  public boolean withholds(Result result) {
    return beside(result).stream().anyMatch(Caveat::withholds);
  }

  /** A claim's recomputed value as it may be shown. */
  public String recomputed(Claim claim) {
    boolean isWithheld =
        !claim.recomputed().isEmpty() && beside(claim).stream().anyMatch(Caveat::withholds);
    return isWithheld ? "withheld" : claim.recomputed();
  }

  /** A sentence to follow a claim's reason, with its leading space; empty if there is no doubt. */
  public String remark(Claim claim) {
    return beside(claim).isEmpty()
        ? ""
        : " Caveats: " + codes(beside(claim)).replace(" ", ", ") + ".";
  }

  /** The model whose N(H2), and so whose caveats, f(H2) takes; none in format 1. */
  public Optional<Model> modelOfFraction(String component) {
    return new Lineage(summary).modelOfFraction(component);
  }

  private boolean concerns(Notice notice, Result result) {
    if (!reachesComponent(notice, result.component())) {
      return false;
    } else if (notice.concerns().isEmpty()) {
      return feeds(notice.stage(), result);
    }
    return notice.concerns().stream()
        .filter(concern -> concern.model() == null || concern.model() == result.model())
        .anyMatch(concern -> concern.quantity().equals(result.quantity()));
  }

  private boolean reachesComponent(Notice notice, String component) {
    if (!notice.component().isEmpty()) {
      return notice.component().equals(component);
    }
    boolean isOfPixels = notice.stage() != Stage.INPUT && !isAfter(notice.stage(), Stage.PROFILE);
    return !isOfPixels
        || summary.cloud(component).filter(c -> c.entry() == Cloud.Entry.SPECTRA).isPresent();
  }

  /** Whether a result is among the first to come of a stage's work. */
  private static boolean feeds(Stage stage, Result result) {
    Stage madeIn = result.stage();
    boolean isFromData = !isAfter(madeIn, Stage.POSTERIOR);
    return stage == Stage.INPUT || stage == madeIn || (isFromData && isAfter(madeIn, stage));
  }

  private static boolean isAfter(Stage stage, Stage other) {
    return stage.compareTo(other) > 0;
  }
}
