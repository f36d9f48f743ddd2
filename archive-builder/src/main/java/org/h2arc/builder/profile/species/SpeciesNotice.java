package org.h2arc.builder.profile.species;

import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Stage;

/** What can be said of the column of a species other than H2. */
enum SpeciesNotice implements NoticeCode {
  SPECIES_UNSEEN(Severity.ADVICE),
  SPECIES_SATURATED(Severity.CAUTION),
  SPECIES_ONE_LINE(Severity.CAUTION),
  SPECIES_POOR_FIT(Severity.CAUTION),
  SPECIES_UNCONFIRMED(Severity.CAUTION),
  SPECIES_IMPLAUSIBLE(Severity.WITHHOLD),
  TROUGH_SHARED(Severity.NOTE),
  TROUGH_UNDIVIDED(Severity.CAUTION),
  FOREST_IN_WINGS(Severity.CAUTION),
  STELLAR_LYMAN(Severity.CAUTION);

  private final Severity severity;

  SpeciesNotice(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Stage stage() {
    return Stage.PROFILE;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
