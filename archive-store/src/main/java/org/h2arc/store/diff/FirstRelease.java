package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.RESULT;
import static org.h2arc.migrations.jooq.Tables.SETTING;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.h2arc.store.Digests;
import org.h2arc.store.StoredRow;
import org.h2arc.store.model.LineList;
import org.jooq.Table;

/** What release 1.0.0 could write into an archive. All of it is history, so none of it changes. */
@API(status = API.Status.INTERNAL)
public final class FirstRelease {
  private static final String LINE_LIST_SHA256 =
      "e28cf1399000ff16a5bc81a3c72d914edda28a406cddd7f34a4c90620a900d30";

  private static final Set<String> MODELS =
      Set.of("independent", "same", "increasing", "published", "combined");

  private static final Pattern QUANTITIES =
      Pattern.compile("(logN_J|b_J|T0)\\d+|logN_(H2|HI|H)|lnB|f_H2|n_H|I_UV");

  private static final Pattern SETTINGS =
      Pattern.compile(String.join("|", lines("settings-1.0.0.txt")));

  /** By table, from the migration that made them. */
  private static final Map<String, Set<String>> COLUMNS =
      columns(lines("/org/h2arc/migrations/V1__archive.sql"));

  private FirstRelease() {}

  /** Whether these are exactly the line data that it shipped. */
  public static boolean shipped(LineList lines) {
    return Digests.of(lines).equals(LINE_LIST_SHA256);
  }

  /** The name is in upper case. */
  public static boolean hasColumn(Table<?> table, String column) {
    return COLUMNS.getOrDefault(table.getName(), Set.of()).contains(column);
  }

  /** Whether it had the row's table and knew its model, quantity or recipe key. */
  static boolean couldWrite(StoredRow row) {
    Table<?> table = row.table();
    if (!COLUMNS.containsKey(table.getName())) {
      return false;
    } else if (table.equals(SETTING)) {
      return SETTINGS.matcher(row.get(SETTING.SETTING_KEY)).matches();
    }
    return (!hasColumn(table, ChangedCells.MODEL) || MODELS.contains(row.text(ChangedCells.MODEL)))
        && (!table.equals(RESULT) || QUANTITIES.matcher(row.get(RESULT.QUANTITY)).matches());
  }

  private static Map<String, Set<String>> columns(List<String> statements) {
    Pattern name = Pattern.compile("CREATE TABLE (\\w+)|  ([a-z]\\w*) +[A-Z]");
    Map<String, Set<String>> byTable = new HashMap<>();
    Set<String> columns = new HashSet<>();
    for (String line : statements) {
      Matcher match = name.matcher(line);
      if (match.lookingAt() && match.group(1) != null) {
        columns = new HashSet<>();
        byTable.put(match.group(1).toUpperCase(Locale.ROOT), columns);
      } else if (match.lookingAt()) {
        columns.add(match.group(2).toUpperCase(Locale.ROOT));
      }
    }
    return byTable;
  }

  /** The lines of a resource, without blank ones and comments. */
  static List<String> lines(String resource) {
    try (InputStream in =
        Objects.requireNonNull(FirstRelease.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
