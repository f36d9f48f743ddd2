package org.h2arc.web.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.DataTable.Property;
import org.h2arc.artifacts.data.TextTables;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.route.Link;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DataTable} and how a page shows it. A column has a name for CSV and JSON, and a heading,
 * in the markup of {@link Text#of}, if the page shows it too.
 */
public final class PageTable<T> implements Tabular {
  /** A column as a page shows it; the style is its class in the style sheet. */
  public record Heading(Text text, String style) {}

  /** A cell as a page shows it; a badge is a class that colours a verdict or status. */
  public record Cell(Text text, String style, String sortKey, String badge, @Nullable Link link) {}

  private static final class Column<T> {
    final Text heading;
    String style = "";
    Function<T, Text> shown = item -> Text.EMPTY;
    Function<T, String> badge = item -> "";
    Property<T, Link> link = item -> null;
    Property<T, ?> sortValue;

    Column(Text heading, Property<T, ?> value) {
      this.heading = heading;
      sortValue = value;
    }
  }

  private final String id;
  private final List<T> items;
  private final DataTable<T> data;
  private final List<Column<T>> columns = new ArrayList<>();

  public PageTable(String id, List<T> items) {
    this.id = id;
    this.items = items;
    data = DataTable.of(items);
  }

  /** A column for programs alone: a string, integer, double, boolean or labelled constant. */
  public PageTable<T> data(String name, Property<T, ?> value) {
    data.exact(name, value);
    return this;
  }

  public PageTable<T> text(String name, String heading, Property<T, ?> value) {
    return text(name, Text.of(heading), value);
  }

  public PageTable<T> text(String name, Text heading, Property<T, ?> value) {
    data(name, value);
    columns.add(new Column<>(heading, value));
    return shown(item -> Text.literal(DataTable.exactText(value.of(item))));
  }

  public PageTable<T> number(String name, String heading, int decimals, Property<T, Number> value) {
    return number(name, Text.of(heading), decimals, value);
  }

  public PageTable<T> number(String name, Text heading, int decimals, Property<T, Number> value) {
    return text(name, heading, value)
        .shown(item -> fixed(value.of(item), decimals))
        .styled("number");
  }

  public PageTable<T> flag(String name, String heading, Predicate<T> value) {
    return text(name, heading, value::test)
        .shown(item -> Text.literal(value.test(item) ? "yes" : "no"));
  }

  /** Sets how the page writes the last column. */
  public PageTable<T> shown(Function<T, Text> text) {
    last().shown = text;
    return this;
  }

  /** For a column that shows another number than the one that it holds for programs. */
  public PageTable<T> sortedBy(Property<T, Number> value) {
    last().sortValue = value;
    return this;
  }

  public PageTable<T> styled(String style) {
    last().style = style;
    return this;
  }

  public PageTable<T> badged(Function<T, String> badge) {
    last().badge = badge;
    return this;
  }

  public PageTable<T> linked(Property<T, Link> link) {
    last().link = link;
    return this;
  }

  /** Adds columns that several tables share. */
  public PageTable<T> with(UnaryOperator<PageTable<T>> more) {
    return more.apply(this);
  }

  public int size() {
    return items.size();
  }

  /** Whether it has running text, and so is too wide for a phone unless each row is stacked. */
  public boolean isWordy() {
    return visible().stream().anyMatch(column -> column.style.matches("prose|wraps"));
  }

  /** A column that is blank throughout is left off the page. */
  public List<Heading> headings() {
    return visible().stream().map(column -> new Heading(column.heading, column.style)).toList();
  }

  public List<List<Cell>> rows() {
    List<Column<T>> visible = visible();
    return items.stream()
        .map(item -> visible.stream().map(column -> cell(column, item)).toList())
        .toList();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String csv() {
    return TextTables.csv(data);
  }

  @Override
  public String json() {
    return TextTables.json(data);
  }

  /** Blank for no value. */
  public static Text fixed(@Nullable Number value, int decimals) {
    return value == null
        ? Text.EMPTY
        : Text.number(Numbers.fixed(value.doubleValue(), decimals).replace("inf", "∞"));
  }

  private List<Column<T>> visible() {
    return columns.stream()
        .filter(column -> items.stream().anyMatch(item -> !column.shown.apply(item).isEmpty()))
        .toList();
  }

  private Cell cell(Column<T> column, T item) {
    Object value = column.sortValue.of(item);
    return new Cell(
        column.shown.apply(item),
        column.style,
        value instanceof Number ? DataTable.exactText(value) : "",
        column.badge.apply(item),
        column.link.of(item));
  }

  private Column<T> last() {
    return columns.get(columns.size() - 1);
  }
}
