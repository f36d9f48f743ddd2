package org.h2arc.artifacts.subject;

import java.util.List;
import java.util.stream.Stream;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;

/** The caveats of a whole artifact, as its caption, artwork or header gives them. */
public final class CaveatText {
  private CaveatText() {}

  /** How grave it is, its first sentence and its code. */
  public static String sentence(Caveat caveat) {
    return heading(caveat.withholds()) + " (" + caveat.code() + "): " + caveat.brief();
  }

  /** For a caption or a table's notes; empty if there are none. */
  public static Text sentences(List<Caveat> caveats) {
    return Text.join(
        " ", caveats.stream().map(CaveatText::sentence).distinct().map(Text::literal).toList());
  }

  /** A line of codes per severity, the gravest first, for artwork that may lose its caption. */
  public static List<String> marks(List<Caveat> caveats) {
    return Stream.of(true, false)
        .map(grave -> caveats.stream().filter(caveat -> caveat.withholds() == grave).toList())
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                heading(some.get(0).withholds()) + ": " + Caveats.codes(some).replace(" ", ", "))
        .toList();
  }

  private static String heading(boolean withholds) {
    return withholds ? "Do not quote" : "Caution";
  }
}
