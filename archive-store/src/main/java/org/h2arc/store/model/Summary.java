package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The conclusions for one sightline, which an archive can give without reading the rest.
 *
 * @param simulated whether any input was simulated
 * @param redshift what the velocities are measured about
 * @param lsrCorrectionKms LSR less heliocentric velocity, where known
 * @param clouds every component of the recipe, analysed or not
 * @param headlineModel the Doppler model that the recipe puts first; none in format 1
 */
public record Summary(
    String name,
    boolean simulated,
    @Nullable SkyPosition position,
    Frame frame,
    double redshift,
    @Nullable Double lsrCorrectionKms,
    List<Cloud> clouds,
    List<Result> results,
    List<Claim> claims,
    List<Notice> notices,
    @Nullable Model headlineModel) {
  public Summary {
    clouds = List.copyOf(clouds);
    results = List.copyOf(results);
    claims = List.copyOf(claims);
    notices = List.copyOf(notices);
  }

  /** A summary of format 1. */
  public Summary(
      String name,
      boolean simulated,
      @Nullable SkyPosition position,
      Frame frame,
      double redshift,
      @Nullable Double lsrCorrectionKms,
      List<Cloud> clouds,
      List<Result> results,
      List<Claim> claims,
      List<Notice> notices) {
    this(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        null);
  }

  public Optional<Result> result(String component, Model model, String quantity) {
    return results.stream()
        .filter(
            r ->
                r.component().equals(component)
                    && r.model() == model
                    && r.quantity().equals(quantity))
        .findFirst();
  }

  /** Where one value must stand for a quantity, the first of these that has it. */
  public List<Model> modelsByPreference() {
    return Stream.of(
            Stream.of(Model.COMBINED),
            Stream.ofNullable(headlineModel),
            Model.byPreference().stream(),
            Stream.of(Model.FITTED))
        .flatMap(models -> models)
        .distinct()
        .toList();
  }

  /** The one result that stands for a quantity. */
  public Optional<Result> headline(String component, String quantity) {
    return modelsByPreference().stream()
        .flatMap(model -> result(component, model, quantity).stream())
        .findFirst();
  }

  /**
   * One result per quantity of a component, from no Doppler model but that of its headline total.
   */
  public List<Result> headlines(String component) {
    List<Model> models =
        headline(component, Quantities.TOTAL_COLUMN)
            .map(total -> List.of(Model.COMBINED, total.model(), Model.FITTED))
            .orElse(List.of());
    return results.stream()
        .filter(result -> result.component().equals(component))
        .map(Result::quantity)
        .distinct()
        .flatMap(
            quantity ->
                models.stream()
                    .flatMap(model -> result(component, model, quantity).stream())
                    .limit(1))
        .toList();
  }

  public Optional<Cloud> cloud(String component) {
    return clouds.stream().filter(cloud -> cloud.name().equals(component)).findFirst();
  }

  public List<Notice> warnings() {
    return notices.stream().filter(notice -> notice.kind() == Notice.Kind.WARNING).toList();
  }

  public Summary withSimulated(boolean simulated) {
    return new Summary(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        headlineModel);
  }

  public Summary withResults(List<Result> results) {
    return new Summary(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        headlineModel);
  }

  public Summary withClaims(List<Claim> claims) {
    return new Summary(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        headlineModel);
  }

  public Summary withNotices(List<Notice> notices) {
    return new Summary(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        headlineModel);
  }

  public Summary withHeadlineModel(Model headlineModel) {
    return new Summary(
        name,
        simulated,
        position,
        frame,
        redshift,
        lsrCorrectionKms,
        clouds,
        results,
        claims,
        notices,
        headlineModel);
  }
}
