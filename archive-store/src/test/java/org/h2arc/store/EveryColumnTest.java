package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.migrations.jooq.Tables.NUMERIC_ARRAY;
import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.store.diff.Comparison;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.diff.Difference;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.jooq.Field;
import org.jooq.Table;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Whatever is hashed is compared. Each table and column is taken from the schema, and {@link
 * RoundTripTest} sees that the sample fills them all, so a new one is covered with no edit here.
 */
class EveryColumnTest {
  private static final Sightline HONEST = Samples.full("A", 1);
  private static final SightlineRows ROWS = SightlineRows.of(HONEST);
  private static final Altered UNALTERED = new Altered();

  /** A sightline as someone would leave it who changed its rows and renewed every hash. */
  private static final class Altered implements Version, Rows.Source {
    private final Map<Part, Rows> parts = new EnumMap<>(Part.class);
    private final Map<String, Blob> blobs = new HashMap<>();
    private Sightline read;
    private String renewedDigest;

    Altered() {
      ROWS.parts().forEach(this::copy);
      ROWS.analysis().attachedRows().values().forEach(this::copy);
    }

    private void copy(Rows rows) {
      Rows copy = new Rows(rows.part(), this);
      for (Table<?> table : rows.part().tables()) {
        rows.of(table).forEach(row -> copy.add(table, cells(row)));
      }
      rows.attachedBlobs().forEach(blob -> blobs.put(blob.sha256(), blob));
      parts.put(rows.part(), copy);
    }

    private static Object[] cells(Row row) {
      return IntStream.range(0, row.table().fields().length).mapToObj(row::cell).toArray();
    }

    List<Row> rows(Part part, Table<?> table) {
      return parts.get(part).list(table);
    }

    Altered set(Part part, Table<?> table, int row, int column, Object value) {
      Object[] cells = cells(rows(part, table).get(row));
      cells[column] = value;
      rows(part, table).set(row, new Row(parts.get(part), table, cells));
      return this;
    }

    private SightlineRows own() {
      return new SightlineRows(
          parts.get(Part.INPUTS), parts.get(Part.CONCLUSIONS), parts.get(Part.STAGES));
    }

    @Override
    public Blob blob(String sha256, int size) {
      Blob blob = blobs.get(sha256);
      if (blob == null || blob.size() != size) {
        throw new IllegalArgumentException("no such blob");
      }
      return blob;
    }

    @Override
    public Rows shared(Part part, String sha256) {
      return parts.get(part);
    }

    @Override
    public VersionInfo info() {
      return new VersionInfo(
          1, digest("A"), Instant.EPOCH, "", Samples.PROGRAM, List.of("A"), List.of());
    }

    @Override
    public Summary summary(String name) {
      return sightline(name).summary();
    }

    @Override
    public Sightline sightline(String name) {
      read = read == null ? read() : read;
      return read;
    }

    private Sightline read() {
      Rows catalogue = new Rows(Part.CATALOGUE, this);
      Row member = catalogue.add(VERSION_SIGHTLINE);
      InputRows.writeNames(member, HONEST.inputs());
      blobs.put(HONEST.inputs().recipe().content().sha256(), HONEST.inputs().recipe().content());
      return own().read(member);
    }

    @Override
    public String digest(String name) {
      renewedDigest = renewedDigest == null ? renewHashes() : renewedDigest;
      return renewedDigest;
    }

    private String renewHashes() {
      Map<String, String> renewed =
          Map.of(
              "LINE_LIST_SHA256",
              RowHash.of(parts.get(Part.LINES)),
              "LITERATURE_SHA256",
              RowHash.of(parts.get(Part.PUBLICATIONS)));
      for (Table<?> table : Part.STAGES.tables()) {
        renewed.forEach(
            (column, sha256) -> {
              for (int row = 0;
                  table.field(column) != null && row < rows(Part.STAGES, table).size();
                  row++) {
                set(Part.STAGES, table, row, table.indexOf(column), sha256);
              }
            });
      }
      return own().hashes().digest();
    }
  }

  @Test
  void anUnalteredCopyHasNoDifference() {
    assertThat(new Altered().digest("A")).isEqualTo(Digests.of(HONEST));
    assertThat(findings(new Altered())).isEmpty();
  }

  @Test
  void aChangeOfAnyColumnIsReportedOrRefused() {
    List<String> missed = new ArrayList<>();
    List<String> neverRead = new ArrayList<>();
    forEachTable(
        (part, table) -> {
          List<Row> rows = UNALTERED.rows(part, table);
          for (int column = 1; column < table.fields().length; column++) {
            String place = table.getName() + "." + table.field(column).getName();
            if (place.matches(".*\\.(LINE_LIST|LITERATURE)_SHA256")) {
              continue; // renewed from the rows that they stand for
            }
            int at = column;
            int row =
                IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).cell(at) != null)
                    .findFirst()
                    .orElseThrow();
            Optional<Altered> readable =
                otherValues(rows.get(row).cell(column))
                    .map(value -> new Altered().set(part, table, row, at, value))
                    .filter(EveryColumnTest::isReadable)
                    .findFirst();
            if (readable.isEmpty()) {
              neverRead.add(place);
            } else if (!isReported(readable.get())) {
              missed.add(place);
            }
            Altered emptied = new Altered().set(part, table, row, column, null);
            if (table.field(column).getDataType().nullable()
                && isReadable(emptied)
                && !isReported(emptied)) {
              missed.add(place + " = NULL");
            }
          }
        });

    assertThat(missed).isEmpty();
    assertThat(neverRead)
        .as("columns with no other value that can be read")
        .allMatch(place -> place.matches("(NUMERIC_ARRAY|INPUT_FILE)\\..*"));
  }

  @Test
  void aLostRowOfAnyTableIsReportedOrRefused() {
    List<String> missed = new ArrayList<>();
    forEachTable(
        (part, table) -> {
          Altered altered = new Altered();
          altered.rows(part, table).remove(altered.rows(part, table).size() - 1);
          if (isReadable(altered)
              && !(isReported(altered) && Differ.compare(altered, UNALTERED, 0).differs())) {
            missed.add(table.getName());
          }
        });

    assertThat(missed).isEmpty();
  }

  /**
   * This fails too for an array whose column is not named {@code *_array}, and so is taken for a
   * number.
   */
  @Test
  void aChangeOfOneElementOfAnyArrayIsReported() {
    List<NumericArray> arrays = ROWS.analysis().arrays().toList();
    Set<String> columnsTried = new HashSet<>();
    List<Integer> untried = new ArrayList<>(IntStream.range(0, arrays.size()).boxed().toList());
    Rows analysis = ROWS.analysis();
    for (Table<?> table : Part.STAGES.tables()) {
      for (Row row : analysis.list(table)) {
        for (Field<?> field : table.fields()) {
          if (field.getName().endsWith("_ARRAY")
              && row.getOrNull(field) instanceof Integer ordinal) {
            untried.remove(ordinal);
            if (columnsTried.add(field.toString())) {
              assertThat(isReported(withOneElementChanged(ordinal, arrays.get(ordinal))))
                  .as("%s", field)
                  .isTrue();
            }
          }
        }
      }
    }
    assertThat(untried).isEmpty();
  }

  private static Altered withOneElementChanged(int ordinal, NumericArray array) {
    byte[] bytes = array.content().bytes();
    bytes[array.type().bytes() - 1] ^= 0x40; // the exponent's top bit
    Blob changed = Blob.of(bytes);
    Altered altered = new Altered();
    altered.blobs.put(changed.sha256(), changed);
    return altered.set(
        Part.STAGES,
        NUMERIC_ARRAY,
        ordinal,
        NUMERIC_ARRAY.indexOf(NUMERIC_ARRAY.BLOB_SHA256),
        changed.sha256());
  }

  private static void forEachTable(BiConsumer<Part, Table<?>> check) {
    Stream.of(Part.values())
        .filter(Part::hasOwner)
        .forEach(part -> part.tables().forEach(table -> check.accept(part, table)));
  }

  /** For text, whatever labels the model has, since other text is refused in their columns. */
  private static Stream<Object> otherValues(Object value) {
    if (value instanceof Double number) {
      return Stream.of(Double.isFinite(number) ? number + 0.25 : 1);
    } else if (value instanceof Integer number) {
      return Stream.of(number + 1, number - 1);
    } else if (value instanceof Boolean flag) {
      return Stream.of(!flag);
    }
    return Stream.concat(Stream.of(value + "x"), otherLabels(HONEST, (String) value));
  }

  /** The other constants of each enum that the sample holds with this label. */
  private static Stream<Object> otherLabels(Object part, String label) {
    if (part instanceof Enum<?> constant
        && part instanceof Labelled labelled
        && labelled.label().equals(label)) {
      return Stream.of(constant.getDeclaringClass().getEnumConstants())
          .filter(other -> other != part)
          .map(other -> ((Labelled) other).label());
    } else if (part instanceof Collection<?> items) {
      return items.stream().flatMap(item -> otherLabels(item, label));
    } else if (part instanceof Record) {
      return Stream.of(part.getClass().getRecordComponents())
          .flatMap(
              field ->
                  otherLabels(ReflectionSupport.invokeMethod(field.getAccessor(), part), label));
    }
    return Stream.empty();
  }

  /** An archive refuses as damaged whatever fails here. */
  private static boolean isReadable(Altered altered) {
    try {
      altered.sightline("A");
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** As a real difference, whose two sides read differently, by what both commands call. */
  private static boolean isReported(Altered altered) {
    List<Difference> found = findings(altered);
    return found.stream().anyMatch(difference -> difference.kind() == Difference.Kind.REAL)
        && found.stream()
            .map(Difference::change)
            .noneMatch(change -> change.before().equals(change.after()));
  }

  private static List<Difference> findings(Altered altered) {
    Sightline read = altered.sightline("A");
    List<Difference> found = Comparison.of(read, HONEST);
    return found.isEmpty() ? Comparison.strayContent(altered, "A", read).stream().toList() : found;
  }
}
