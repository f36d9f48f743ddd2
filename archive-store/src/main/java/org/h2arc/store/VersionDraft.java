package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ARCHIVE_VERSION;
import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;
import static org.h2arc.migrations.jooq.Tables.VERSION_FAILURE;
import static org.h2arc.migrations.jooq.Tables.VERSION_FILE;
import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.VersionInfo;
import org.jooq.Table;

/** The catalogue as it will be with one more version. It holds names and hashes, and no arrays. */
final class VersionDraft {
  private record Stored(int id, String name, String digest) {}

  private record Origin(String inputsSha256, String programVersion) {}

  private final VersionIndex before;
  private final Rows rows;
  private final Row version;
  private final Map<String, Integer> idByDigest = new HashMap<>();
  private final Map<Origin, Stored> byOrigin = new HashMap<>();
  private final Map<String, String> digestByName = new LinkedHashMap<>();
  private final List<VersionInfo.Failure> failures = new ArrayList<>();

  VersionDraft(VersionIndex before) {
    this.before = before;
    rows = before.copyOfRows();
    version = rows.add(ARCHIVE_VERSION).set(ARCHIVE_VERSION.VERSION, before.versions().size() + 1);
    before.sightlines().forEach((id, hashes) -> idByDigest.put(hashes.digest(), id));
    for (VersionInfo info : before.versions()) {
      before
          .members(info)
          .forEach(
              (name, member) ->
                  byOrigin.put(
                      new Origin(member.hashes().inputs(), info.programVersion()),
                      new Stored(member.sightlineId(), name, member.hashes().digest())));
    }
  }

  /** The sightline of this name in the last version that had one. */
  OptionalInt earlierId(String name) {
    return before.versions().stream()
        .map(info -> before.members(info).get(name))
        .filter(Objects::nonNull)
        .mapToInt(VersionIndex.Member::sightlineId)
        .reduce((older, newer) -> newer);
  }

  boolean canReuse(Inputs inputs, String programVersion) {
    return byOrigin.containsKey(origin(inputs, programVersion));
  }

  boolean reuse(Inputs inputs, String programVersion) {
    Stored stored = byOrigin.get(origin(inputs, programVersion));
    if (stored != null) {
      include(stored, inputs);
    }
    return stored != null;
  }

  private static Origin origin(Inputs inputs, String programVersion) {
    return new Origin(RowHash.of(InputRows.write(inputs)), programVersion);
  }

  /** Includes a sightline, and gives its row of {@code sightline} if it is not stored yet. */
  Optional<Row> add(String name, SightlineHashes hashes, Inputs inputs) {
    String digest = hashes.digest();
    int id = idByDigest.getOrDefault(digest, idByDigest.size() + 1);
    include(new Stored(id, name, digest), inputs);
    if (idByDigest.put(digest, id) != null) {
      return Optional.empty();
    }
    return Optional.of(
        rows.add(SIGHTLINE)
            .set(SIGHTLINE.SIGHTLINE_ID, id)
            .set(SIGHTLINE.DIGEST, digest)
            .set(SIGHTLINE.INPUTS_SHA256, hashes.inputs())
            .set(SIGHTLINE.SUMMARY_SHA256, hashes.summary())
            .set(SIGHTLINE.ANALYSIS_SHA256, hashes.analysis()));
  }

  private void include(Stored sightline, Inputs inputs) {
    if (digestByName.putIfAbsent(sightline.name(), sightline.digest()) != null) {
      throw new H2arcException(
          inputs.recipe().name()
              + ": another recipe of this build is also named \""
              + sightline.name()
              + "\". Give each its own name.");
    }
    InputRows.writeNames(
        version
            .addChild(VERSION_SIGHTLINE)
            .set(VERSION_SIGHTLINE.SIGHTLINE, sightline.name())
            .set(VERSION_SIGHTLINE.SIGHTLINE_ID, sightline.id()),
        inputs);
  }

  void fail(VersionInfo.Failure failure) {
    failures.add(failure);
    version
        .addChild(VERSION_FAILURE)
        .set(VERSION_FAILURE.RECIPE_NAME, failure.recipe())
        .set(VERSION_FAILURE.MESSAGE, failure.message());
  }

  boolean isEmpty() {
    return digestByName.isEmpty();
  }

  /** The newest version, if it has the same digest and the same recipes failed. */
  Optional<VersionInfo> sameAsNewest() {
    return before.versions().stream()
        .reduce((older, newer) -> newer)
        .filter(
            newest ->
                newest.digest().equals(digest())
                    && recipes(newest.failures()).equals(recipes(failures)));
  }

  private static List<String> recipes(List<VersionInfo.Failure> failures) {
    return failures.stream().map(VersionInfo.Failure::recipe).sorted().toList();
  }

  private String digest() {
    return Digests.ofVersion(digestByName.values().stream());
  }

  /** Fills in the version's own row. */
  VersionInfo complete(Instant now, String note, String programVersion) {
    Instant created = now.truncatedTo(ChronoUnit.SECONDS);
    version
        .set(ARCHIVE_VERSION.DIGEST, digest())
        .set(ARCHIVE_VERSION.CREATED, created.atOffset(ZoneOffset.UTC))
        .set(ARCHIVE_VERSION.NOTE, note)
        .set(ARCHIVE_VERSION.PROGRAM_VERSION, programVersion);
    return new VersionInfo(
        version.get(ARCHIVE_VERSION.VERSION),
        digest(),
        created,
        note,
        programVersion,
        List.copyOf(digestByName.keySet()),
        failures);
  }

  /** With the completed version. */
  VersionIndex catalogue() {
    return new VersionIndex(rows);
  }

  /** Writes the completed version's recipes and rows, and the new seal. */
  void store(Database database) {
    new BlobStore(database).write(rows, List.of());
    Rows stored = before.copyOfRows();
    for (Table<?> table :
        List.of(ARCHIVE_VERSION, VERSION_SIGHTLINE, VERSION_FILE, VERSION_FAILURE)) {
      List<Row> all = rows.list(table);
      database.insert(table, all.subList(stored.list(table).size(), all.size()), null);
    }
    database.replaceSeal(RowHash.of(rows));
  }
}
