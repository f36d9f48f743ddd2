package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ARCHIVE_VERSION;
import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;
import static org.h2arc.migrations.jooq.Tables.VERSION_FAILURE;
import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.h2arc.store.model.VersionInfo;
import org.jooq.Table;

/** The versions of an archive and the sightlines that each holds. Immutable. */
final class VersionIndex {
  /**
   * A sightline of a version.
   *
   * @param row its row of {@code version_sightline}
   */
  record Member(int sightlineId, SightlineHashes hashes, Row row) {}

  private final Rows rows;
  private final Map<Integer, SightlineHashes> sightlines = new LinkedHashMap<>();
  private final List<VersionInfo> versions = new ArrayList<>();
  private final List<Map<String, Member>> members = new ArrayList<>();

  VersionIndex(Rows rows) {
    this.rows = rows;
    for (Row row : rows.list(SIGHTLINE)) {
      SightlineHashes hashes = SightlineHashes.of(row);
      require(hashes.digest().equals(row.get(SIGHTLINE.DIGEST)), "a sightline's digest is wrong");
      sightlines.put(row.get(SIGHTLINE.SIGHTLINE_ID), hashes);
    }
    rows.list(ARCHIVE_VERSION).forEach(this::index);
  }

  private void index(Row version) {
    Map<String, Member> byName = members(version, sightlines);
    VersionInfo info = info(version, byName);
    require(info.number() == versions.size() + 1, "a version is missing");
    versions.add(info);
    members.add(byName);
  }

  /** Of a row of {@code archive_version}, given the sightlines by id. */
  static Map<String, Member> members(Row version, Map<Integer, SightlineHashes> sightlines) {
    Map<String, Member> byName = new LinkedHashMap<>();
    for (Row row : version.children(VERSION_SIGHTLINE).toList()) {
      int id = row.get(VERSION_SIGHTLINE.SIGHTLINE_ID);
      byName.put(
          row.get(VERSION_SIGHTLINE.SIGHTLINE),
          new Member(id, Objects.requireNonNull(sightlines.get(id)), row));
    }
    return byName;
  }

  /** Fails unless the members give the version's digest. */
  static VersionInfo info(Row version, Map<String, Member> byName) {
    VersionInfo info =
        new VersionInfo(
            version.get(ARCHIVE_VERSION.VERSION),
            version.get(ARCHIVE_VERSION.DIGEST),
            version.get(ARCHIVE_VERSION.CREATED).toInstant(),
            version.get(ARCHIVE_VERSION.NOTE),
            version.get(ARCHIVE_VERSION.PROGRAM_VERSION),
            List.copyOf(byName.keySet()),
            version.children(VERSION_FAILURE).map(VersionIndex::failure).toList());

    require(
        info.digest()
            .equals(
                Digests.ofVersion(
                    byName.values().stream().map(member -> member.hashes().digest()))),
        "a version's digest is wrong");
    return info;
  }

  private static VersionInfo.Failure failure(Row row) {
    return new VersionInfo.Failure(
        row.get(VERSION_FAILURE.RECIPE_NAME), row.get(VERSION_FAILURE.MESSAGE));
  }

  /** The seal does not stand in for these: whoever alters a file on purpose can renew it. */
  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }

  List<VersionInfo> versions() {
    return Collections.unmodifiableList(versions);
  }

  /** By name, in order. */
  Map<String, Member> members(VersionInfo version) {
    return Collections.unmodifiableMap(members.get(version.number() - 1));
  }

  /** By id. */
  Map<Integer, SightlineHashes> sightlines() {
    return Collections.unmodifiableMap(sightlines);
  }

  /** Its rows, for a new version to add to. */
  Rows copyOfRows() {
    Rows copy = new Rows(Part.CATALOGUE);
    for (Table<?> table : Part.CATALOGUE.tables()) {
      copy.list(table).addAll(rows.list(table));
    }
    return copy;
  }
}
