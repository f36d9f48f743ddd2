package org.h2arc.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Terminal;

/** Claims for a terminal: a row each, numbered notes for the reasons, and a tally. */
final class ClaimsTable {
  private static final int LINE_WIDTH = 80;
  private static final int CLAIM_WIDTH = 25;
  private static final int VALUE_WIDTH = 17;
  private static final int INDENT = 2;

  private ClaimsTable() {}

  /** Passes over a sightline that has no claims. */
  static void print(List<Summary> sightlines, PrintWriter out) {
    List<Summary> claimed = sightlines.stream().filter(s -> !s.claims().isEmpty()).toList();
    for (int i = 0; i < claimed.size(); i++) {
      if (i > 0) {
        out.println();
      }
      print(claimed.get(i), out);
    }
  }

  /** Such as {@code 24 agree, 3 differ, 30 not tested}. */
  static String tally(List<Claim> claims) {
    return Arrays.stream(Claim.Verdict.values())
        .map(v -> count(claims.stream().filter(claim -> claim.verdict() == v).count(), v))
        .collect(Collectors.joining(", "));
  }

  private static String count(long claims, Claim.Verdict verdict) {
    return claims + " " + (claims == 1 ? verdict.label() : verdict.label().replaceFirst("s$", ""));
  }

  private static void print(Summary sightline, PrintWriter out) {
    out.println(Terminal.safe(sightline.name()) + (sightline.simulated() ? "  [SIMULATED]" : ""));
    out.println();
    Caveats caveats = Caveats.of(sightline);
    List<String> notes = new ArrayList<>();
    TextTable table = new TextTable(List.of("Claim", "Published", "Recomputed", "Verdict"));
    for (Claim claim : sightline.claims()) {
      boolean hasBasis = claim.verdict() != Claim.Verdict.NOT_TESTED && !claim.basis().isEmpty();
      String note =
          claim.reason() + (hasBasis ? " From " + claim.basis() + "." : "") + caveats.remark(claim);
      if (!notes.contains(note)) {
        notes.add(note);
      }
      addRows(table, claim, caveats.recomputed(claim), notes.indexOf(note) + 1);
    }
    table.print(out);
    out.println();
    for (int i = 0; i < notes.size(); i++) {
      String mark = "[" + (i + 1) + "] ";
      wrap(mark + notes.get(i), LINE_WIDTH, mark.length()).forEach(out::println);
    }
    out.println();
    out.println("Claims: " + tally(sightline.claims()) + ".");
  }

  private static void addRows(TextTable table, Claim claim, String recomputed, int note) {
    List<List<String>> cells =
        List.of(
            wrap(claim.description(), CLAIM_WIDTH, INDENT),
            wrap(claim.published(), VALUE_WIDTH, INDENT),
            wrap(recomputed, VALUE_WIDTH, INDENT),
            List.of(claim.verdict().label() + " [" + note + "]"));
    int height = cells.stream().mapToInt(List::size).max().orElseThrow();
    for (int line = 0; line < height; line++) {
      int at = line;
      table.add(cells.stream().map(cell -> at < cell.size() ? cell.get(at) : "").toList());
    }
  }

  /** Breaks between words and indents the later lines; a longer word keeps a line to itself. */
  static List<String> wrap(String text, int width, int indent) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : Terminal.safe(text).split(" (?!%)", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(indent - 1));
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return lines;
  }
}
