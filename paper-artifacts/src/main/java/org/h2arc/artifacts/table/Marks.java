package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Result;

/** The footnotes of one table: a letter beside each number in doubt, and a note per letter. */
final class Marks {
  private static final int LETTERS = 26;

  private final Function<Caveat, String> wording;
  private final List<String> notes = new ArrayList<>();

  /** Letters go to the gravest first, and caveats that are worded alike share one. */
  Marks(List<Caveat> caveats, Function<Caveat, String> wording) {
    this.wording = wording;
    caveats.stream().sorted(Caveat.GRAVEST_FIRST).map(wording).distinct().forEach(notes::add);
  }

  Marks(List<Caveat> caveats) {
    this(caveats, CaveatText::sentence);
  }

  /** The caveats must be among the table's. */
  Cell cell(Result result, List<Caveat> caveats) {
    String letters =
        caveats.stream()
            .map(caveat -> notes.indexOf(wording.apply(caveat)))
            .distinct()
            .sorted()
            .map(Marks::letter)
            .collect(Collectors.joining(","));
    return new Cell(ResultFormat.value(result, caveats).plus(raised(letters)), result);
  }

  List<Text> notes() {
    return IntStream.range(0, notes.size())
        .mapToObj(i -> Text.of("%s %s", raised(letter(i)), notes.get(i)))
        .toList();
  }

  private static String letter(int index) {
    return String.valueOf((char) ('a' + index % LETTERS)).repeat(1 + index / LETTERS);
  }

  private static Text raised(String letters) {
    return Text.styled(letters, Text.Style.SUPERSCRIPT);
  }
}
