package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.CLAIM;
import static org.h2arc.migrations.jooq.Tables.CLOUD;
import static org.h2arc.migrations.jooq.Tables.NOTICE;
import static org.h2arc.migrations.jooq.Tables.RESULT;
import static org.h2arc.migrations.jooq.Tables.SUMMARY;

import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.Summary;

/** A {@link Summary} as rows. */
final class SummaryRows {
  private static final ResultRows RESULTS = new ResultRows(RESULT);

  private SummaryRows() {}

  static Rows write(Summary summary) {
    Rows rows = new Rows(Part.CONCLUSIONS);
    Row row =
        rows.add(SUMMARY)
            .set(SUMMARY.NAME, summary.name())
            .set(SUMMARY.SIMULATED, summary.simulated())
            .label(SUMMARY.FRAME, summary.frame())
            .set(SUMMARY.REDSHIFT, summary.redshift())
            .set(SUMMARY.LSR_CORRECTION_KMS, summary.lsrCorrectionKms())
            .label(SUMMARY.HEADLINE_MODEL, summary.headlineModel());
    SkyPosition position = summary.position();
    if (position != null) {
      row.set(SUMMARY.RA_DEG, position.raDeg()).set(SUMMARY.DEC_DEG, position.decDeg());
    }
    summary.clouds().forEach(cloud -> write(rows, cloud));
    summary.results().forEach(result -> RESULTS.write(rows.add(RESULT), result));
    summary.claims().forEach(claim -> write(rows, claim));
    summary.notices().forEach(notice -> NoticeRows.write(rows, notice));
    return rows;
  }

  private static void write(Rows rows, Cloud cloud) {
    rows.add(CLOUD)
        .set(CLOUD.COMPONENT, cloud.name())
        .label(CLOUD.ENTRY, cloud.entry())
        .set(CLOUD.VELOCITY_KMS, cloud.velocityKms())
        .set(CLOUD.FITTED_VELOCITY_KMS, cloud.fittedVelocityKms());
  }

  private static void write(Rows rows, Claim claim) {
    rows.add(CLAIM)
        .set(CLAIM.CLAIM_, claim.id())
        .set(CLAIM.DESCRIPTION, claim.description())
        .set(CLAIM.SOURCE, claim.source())
        .set(CLAIM.PUBLISHED, claim.published())
        .set(CLAIM.RECOMPUTED, claim.recomputed())
        .label(CLAIM.VERDICT, claim.verdict())
        .set(CLAIM.REASON, claim.reason())
        .set(CLAIM.BASIS, claim.basis())
        .set(CLAIM.CAVEATS, claim.caveats());
  }

  static Summary read(Rows rows) {
    Row row = rows.only(SUMMARY);
    return new Summary(
        row.get(SUMMARY.NAME),
        row.get(SUMMARY.SIMULATED),
        row.areNull(SUMMARY.RA_DEG, SUMMARY.DEC_DEG)
            ? null
            : new SkyPosition(row.number(SUMMARY.RA_DEG), row.number(SUMMARY.DEC_DEG)),
        row.label(SUMMARY.FRAME, Frame.class),
        row.number(SUMMARY.REDSHIFT),
        row.getOrNull(SUMMARY.LSR_CORRECTION_KMS),
        rows.of(CLOUD).map(SummaryRows::cloud).toList(),
        rows.of(RESULT).map(RESULTS::read).toList(),
        rows.of(CLAIM).map(SummaryRows::claim).toList(),
        rows.of(NOTICE).map(NoticeRows::read).toList(),
        row.labelOrNull(SUMMARY.HEADLINE_MODEL, Model.class));
  }

  private static Cloud cloud(Row row) {
    return new Cloud(
        row.get(CLOUD.COMPONENT),
        row.label(CLOUD.ENTRY, Cloud.Entry.class),
        row.getOrNull(CLOUD.VELOCITY_KMS),
        row.getOrNull(CLOUD.FITTED_VELOCITY_KMS));
  }

  private static Claim claim(Row row) {
    return new Claim(
        row.get(CLAIM.CLAIM_),
        row.get(CLAIM.DESCRIPTION),
        row.get(CLAIM.SOURCE),
        row.get(CLAIM.PUBLISHED),
        row.get(CLAIM.RECOMPUTED),
        row.label(CLAIM.VERDICT, Claim.Verdict.class),
        row.get(CLAIM.REASON),
        row.get(CLAIM.BASIS),
        row.getOrNull(CLAIM.CAVEATS));
  }
}
