package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ARCHIVE_VERSION;
import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VersionInfo;

/**
 * Writes a new archive from those versions of a changed or damaged one that still match their
 * hashes. The old file is only read, and never opened as a database.
 */
@API(status = API.Status.INTERNAL)
public final class Repair {
  /** A version of the new archive, and its number in the old one. */
  public record Saved(int formerNumber, VersionInfo version) {}

  /**
   * What a repair did.
   *
   * @param leftOut what the file held that h2arc did not write
   * @param lost a sentence for each version that could not be saved
   * @param sealed whether the list of versions matched its seal, which alone vouches for notes,
   *     times, file names and the recipes' text, and shows that no later version is missing
   */
  public record Report(
      List<Saved> saved, List<String> leftOut, List<String> lost, boolean sealed) {}

  private final CheckedReader reader;
  private final Rows catalogue;
  private final boolean sealed;
  private final Map<Integer, SightlineHashes> hashesById = new HashMap<>();
  private final Map<Integer, Boolean> isWholeById = new HashMap<>();
  private final List<String> lost = new ArrayList<>();

  private Repair(Path path, StoredTables tables) {
    reader = new CheckedReader(path, tables);
    catalogue = tables.select(Part.CATALOGUE, null, reader);
    sealed =
        Damage.orNothing(() -> tables.seals().equals(List.of(RowHash.of(catalogue)))).orElse(false);
    catalogue
        .of(SIGHTLINE)
        .forEach(
            row ->
                Damage.orNothing(
                    () ->
                        hashesById.put(row.get(SIGHTLINE.SIGHTLINE_ID), SightlineHashes.of(row))));
  }

  /**
   * Saves what it can into a file that does not exist yet.
   *
   * @throws H2arcException if no version is whole
   */
  public static Report run(Path damaged, Path target) {
    Archive.requireFile(damaged);
    if (Files.exists(target)) {
      throw new H2arcException(
          target + ": this exists, and repair replaces nothing. Name a new file.");
    }
    try (MountedFile file = MountedFile.forReading(damaged)) {
      StoreContents contents = contents(damaged, file);
      int number = Guard.formatNumber(damaged, contents, Format.CURRENT);
      List<String> leftOut =
          new ArrayList<>(ForeignObjects.in(contents, Format.CURRENT, number).names());
      Guard.foreignStorage(contents).ifPresent(leftOut::add);
      try (StoredTables tables = new SalvagedTables(file, contents)) {
        Repair repair = new Repair(damaged, tables);
        List<Row> whole = repair.wholeVersions();
        if (whole.isEmpty()) {
          throw beyondRepair(
              damaged,
              repair.lost.isEmpty()
                  ? "Its list of versions cannot be read."
                  : repair.lost.get(repair.lost.size() - 1));
        }
        return new Report(
            repair.write(whole, target), leftOut, repair.lost, repair.sealed && contents.whole());
      }
    } catch (IOException e) {
      throw Archive.cannotRead(damaged, e);
    }
  }

  private static StoreContents contents(Path damaged, MountedFile file) throws IOException {
    Guard.requireHeader(damaged, file);
    return Damage.orNothing(() -> StoreContents.of(file))
        .filter(contents -> !contents.statements().isEmpty())
        .orElseThrow(
            () ->
                beyondRepair(
                    damaged, "Its table of contents is lost, as when a download is cut short."));
  }

  private static H2arcException beyondRepair(Path damaged, String reason) {
    return new H2arcException(
        damaged
            + ": no version of this damaged archive can be saved. "
            + reason
            + " Get a fresh copy, or build it anew.");
  }

  private List<Row> wholeVersions() {
    List<Row> whole = new ArrayList<>();
    int expected = 1;
    for (Row version : catalogue.list(ARCHIVE_VERSION)) {
      int number = version.get(ARCHIVE_VERSION.VERSION);
      if (number > expected) {
        lost.add(
            (number == expected + 1
                    ? "Version " + expected + " is"
                    : "Versions " + expected + " to " + (number - 1) + " are")
                + " gone from the list of versions.");
      }
      expected = number + 1;
      List<String> faults =
          Damage.orNothing(() -> faults(version)).orElse(List.of("its list of sightlines"));
      if (faults.isEmpty()) {
        whole.add(version);
      } else {
        lost.add("Version " + number + " is damaged in " + String.join(", ", faults) + ".");
      }
    }
    return whole;
  }

  private List<String> faults(Row version) {
    Map<String, VersionIndex.Member> members = VersionIndex.members(version, hashesById);
    VersionIndex.info(version, members);
    return members.keySet().stream()
        .filter(name -> !isWhole(name, Objects.requireNonNull(members.get(name))))
        .map(name -> "the sightline " + name)
        .toList();
  }

  private boolean isWhole(String name, VersionIndex.Member member) {
    return Damage.orNothing(() -> reader.inputs(name, member).recipe().content().bytes())
            .isPresent()
        && isWholeById.computeIfAbsent(
            member.sightlineId(),
            id ->
                Damage.orNothing(
                        () -> {
                          reader.blobs(name, member).stream()
                              .distinct()
                              .forEach(blob -> reader.bytes(blob.sha256(), blob.size()));
                          return Digests.of(reader.sightline(name, member))
                              .equals(member.hashes().digest());
                        })
                    .orElse(false));
  }

  private List<Saved> write(List<Row> versions, Path target) {
    List<Saved> saved = new ArrayList<>();
    try (BuildLock lock = ArchiveWriter.lock(target);
        WorkingCopy copy = new WorkingCopy(lock, null, Format.CURRENT, MountedFile.DISK)) {
      try {
        VersionIndex written = new VersionIndex(new Rows(Part.CATALOGUE));
        for (Row version : versions) {
          written = append(version, written, copy);
          saved.add(
              new Saved(
                  version.get(ARCHIVE_VERSION.VERSION), written.versions().get(saved.size())));
        }
        copy.publish(Format.CURRENT);
      } finally {
        copy.checkWrites();
      }
    } catch (IOException e) {
      throw ArchiveWriter.cannotWrite(target, e);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return saved;
  }

  private VersionIndex append(Row version, VersionIndex before, WorkingCopy copy) {
    VersionDraft draft = new VersionDraft(before);
    Map<String, VersionIndex.Member> members = VersionIndex.members(version, hashesById);
    members.forEach(
        (name, member) ->
            draft
                .add(name, member.hashes(), reader.inputs(name, member))
                .ifPresent(
                    row ->
                        copy.store(
                            row,
                            SightlineRows.of(reader.sightline(name, member)),
                            draft.earlierId(name))));
    VersionInfo info = VersionIndex.info(version, members);
    info.failures().forEach(draft::fail);
    draft.complete(info.created(), info.note(), info.programVersion());
    draft.store(copy.database());
    return draft.catalogue();
  }
}
