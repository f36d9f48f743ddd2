package org.h2arc.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;

/**
 * Decides, before H2 opens a file as a database, whether it holds only what the migrations create.
 * On opening, H2 replays the stored schema, read-only or not: triggers and aliases are compiled and
 * loaded, and linked tables connect.
 */
final class Guard {
  private static final byte[] MAGIC = "H:2,".getBytes(StandardCharsets.US_ASCII);
  private static final Pattern MAP =
      Pattern.compile(
          "_|(table|index|undoLog)\\.\\d+|openTransactions|lobData|lobMap|lobRef|tempLobMap");
  private static final Set<String> CLASSES =
      Set.of(
          StoreContents.VERSIONED_TYPE,
          StoreContents.ROW_TYPE,
          "org.h2.mvstore.db.LobStorageMap$BlobMeta$Type",
          "org.h2.mvstore.db.LobStorageMap$BlobReference$Type",
          "org.h2.mvstore.db.NullValueDataType",
          "org.h2.mvstore.type.ByteArrayDataType",
          "org.h2.mvstore.type.LongDataType");
  private static final Pattern FORMAT =
      Pattern.compile("CREATE CONSTANT \"PUBLIC\"\\.\"ARCHIVE_FORMAT\" VALUE ([1-9]\\d{0,5})");
  private static final Pattern H2_RELEASE = Pattern.compile("SET CREATE_BUILD \\d+");

  /** H2 names the indexes of an altered table by how many it has altered since it was opened. */
  private static final Pattern INDEX_NAME =
      Pattern.compile("\"(PRIMARY_KEY|CONSTRAINT_[0-9A-F]+_INDEX)_[0-9A-F]+\"");

  private static final Pattern RUNS_CODE =
      Pattern.compile("CREATE (?:FORCE )?(TRIGGER|ALIAS|AGGREGATE|LINKED TABLE)\\b");

  private static final int NAMES_SHOWN = 4;

  private Guard() {}

  /** The file's format number, which is at most that of {@code format}; or a refusal. */
  static int admit(Path path, MountedFile file, Format format) throws IOException {
    requireHeader(path, file);
    StoreContents contents = Damage.refusing(path, "its schema", () -> StoreContents.of(file));
    if (!contents.whole()) {
      throw new DamagedArchiveException(path, "its end is missing or overwritten");
    }
    int number = formatNumber(path, contents, format);
    if (!fingerprint(contents.statements()).equals(format.schemas().get(number - 1))) {
      throw foreignSchema(path, contents, ForeignObjects.in(contents, format, number));
    }
    Optional<String> foreign = foreignStorage(contents);
    if (foreign.isPresent()) {
      throw new DamagedArchiveException(
          path, "it holds " + foreign.get() + " that h2arc did not write, so it was not opened");
    }
    return number;
  }

  static void requireHeader(Path path, MountedFile file) throws IOException {
    ByteBuffer start = ByteBuffer.allocate(MAGIC.length);
    file.read(start, 0);
    if (!Arrays.equals(start.array(), MAGIC)) {
      throw notAnArchive(path, file.size() == 0 ? "it is empty" : "it does not start like one");
    }
  }

  /** Refuses a format that is newer than this program's. */
  static int formatNumber(Path path, StoreContents contents, Format format) {
    int number =
        contents.statements().stream()
            .map(FORMAT::matcher)
            .filter(Matcher::matches)
            .map(match -> Integer.parseInt(match.group(1)))
            .findFirst()
            .orElseThrow(() -> notAnArchive(path, "it is an H2 database without h2arc's tables"));
    if (number > format.number()) {
      throw new H2arcException(
          path
              + ": the archive has format "
              + number
              + ", and this h2arc reads formats up to "
              + format.number()
              + ". Use a newer h2arc.");
    }
    return number;
  }

  /** The SHA-256 of a schema's comparable statements, sorted. */
  static String fingerprint(List<String> statements) {
    return RowHash.ofLines(
        comparable(statements).stream().map(sql -> sql.length() + " " + sql).sorted());
  }

  /** Less H2's release and its names for indexes. */
  static List<String> comparable(List<String> statements) {
    return statements.stream()
        .filter(sql -> !H2_RELEASE.matcher(sql).matches())
        .map(sql -> INDEX_NAME.matcher(sql).replaceAll("\"$1\""))
        .toList();
  }

  private static H2arcException foreignSchema(
      Path path, StoreContents contents, ForeignObjects foreign) {
    String kind =
        contents.statements().stream()
            .map(RUNS_CODE::matcher)
            .filter(Matcher::lookingAt)
            .map(match -> "a schema object (" + match.group(1).toLowerCase(Locale.ROOT) + ")")
            .findFirst()
            .orElse("a table, view or setting");
    List<String> names = foreign.names();
    String finding =
        "it holds "
            + kind
            + " that h2arc did not write, so it was not opened: "
            + String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
            + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    return foreign.onlyAdded()
        ? DamagedArchiveException.addedTo(path, finding)
        : new DamagedArchiveException(path, finding);
  }

  /** What the storage engine holds besides the schema and the rows. */
  static Optional<String> foreignStorage(StoreContents contents) {
    if (!CLASSES.containsAll(contents.classes())) {
      return Optional.of("the name of a Java class");
    } else if (contents.unfinished()) {
      return Optional.of("an unfinished transaction");
    } else if (!contents.maps().stream().allMatch(MAP.asMatchPredicate())) {
      return Optional.of("data outside the tables");
    }
    return Optional.empty();
  }

  private static H2arcException notAnArchive(Path path, String reason) {
    return new H2arcException(
        path
            + ": not an h2arc archive, or a damaged one: "
            + reason
            + ". Name a file that h2arc build wrote.");
  }
}
