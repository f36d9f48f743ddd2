package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Latex;
import org.h2arc.artifacts.text.Markup;
import org.h2arc.artifacts.text.Text;

/** Tables as a manuscript takes them. */
public final class Manuscript {

  /** More rows than this do not fit on a double-spaced page, with their notes. */
  private static final int LONG_TABLE_ROWS = 22;

  /** Single spacing in every style. The paragraph must end while it holds. */
  private static final String NOTES =
      "\\tablecomments{\\linespread{1}\\fontsize{8}{10}\\selectfont %s\\endgraf}";

  /** More columns than this do not fit in half of one. */
  private static final int NARROW_TABLE_COLUMNS = 3;

  private Manuscript() {}

  /** An AASTeX deluxetable, to be read with {@code \input}. */
  public static String latex(Table table, Stamp stamp, String label) {
    int columns = table.header().size();
    String environment = columns > NARROW_TABLE_COLUMNS ? "deluxetable*" : "deluxetable";
    List<String> lines = new ArrayList<>(List.of(comment(stamp)));
    if (table.rows().size() > LONG_TABLE_ROWS) {
      // AASTeX loops for ever if a long table starts while a float waits for its page.
      lines.add("\\clearpage");
      lines.add("\\startlongtable");
    }
    lines.add("\\begin{" + environment + "}{l" + "c".repeat(columns - 1) + "}");
    lines.add("\\tabletypesize{\\footnotesize}");
    lines.add("\\tablewidth{0pt}");
    lines.add("\\tablecaption{" + Latex.of(table.title()) + "\\label{tab:" + label + "}}");
    lines.add(
        table.header().stream()
            .map(title -> "\\colhead{" + Latex.of(title) + "}")
            .collect(Collectors.joining(" & ", "\\tablehead{", "}")));
    lines.add("\\startdata");
    lines.add(latexRows(table));
    lines.add("\\enddata");
    lines.add(NOTES.formatted(Latex.of(notes(table, stamp, "From " + stamp.brief() + "."))));
    lines.add("\\end{" + environment + "}");
    return String.join("\n", lines) + "\n";
  }

  /** A figure environment that takes the PDF beside it, wherever {@code \graphicspath} finds it. */
  public static String latexFigure(String stem, boolean wide, Text caption) {
    String environment = wide ? "figure*" : "figure";
    return String.join(
        "\n",
        "\\begin{" + environment + "}",
        "\\centering",
        "\\includegraphics[width=\\linewidth,height=0.65\\textheight,keepaspectratio]{"
            + stem
            + ".pdf}",
        "\\caption{" + Latex.of(caption) + "\\label{fig:" + stem + "}}",
        "\\end{" + environment + "}\n");
  }

  public static String markdown(Table table, Stamp stamp) {
    int columns = table.header().size();
    StringBuilder out = new StringBuilder("### " + Markup.markdown(table.title()) + "\n\n");
    out.append(markdownHead(table.header()));
    for (List<Cell> row : table.rows()) {
      if (Table.isHeading(row)) {
        columns = 2;
        out.append('\n').append(markdownHead(List.of(row.get(0).text(), Text.literal("Value"))));
      } else {
        out.append(markdownRow(row.stream().map(Cell::text).toList(), columns));
      }
    }
    return out + "\n" + Markup.markdown(notes(table, stamp, stamp.sentence())) + "\n";
  }

  /** The first line of each LaTeX file. */
  public static String comment(Stamp stamp) {
    return "% " + stamp.sentence();
  }

  private static Text notes(Table table, Stamp stamp, String origin) {
    Text caveats = table.hasResults() ? Text.EMPTY : CaveatText.sentences(stamp.caveats());
    return Text.join(" ", List.of(Text.join(" ", table.notes()), caveats, Text.literal(origin)));
  }

  /** A strut keeps raised errors off the rule above, and a gap keeps them off the row above. */
  private static String latexRows(Table table) {
    String strut = table.hasResults() ? "\\rule{0pt}{3ex}" : "";
    String rowEnd = table.hasResults() ? " \\\\[2pt]\n" : " \\\\\n";
    int columns = table.header().size();
    List<String> lines = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      if (Table.isHeading(row)) {
        lines.add(
            "\\hline\n\\multicolumn{"
                + columns
                + "}{l}{"
                + strut
                + Latex.of(row.get(0).text())
                + "}");
      } else {
        lines.add((lines.isEmpty() ? strut : "") + latexRow(row, columns));
      }
    }
    return String.join(rowEnd, lines);
  }

  private static String markdownHead(List<Text> header) {
    return markdownRow(header, header.size()) + "|:--|" + ":-:|".repeat(header.size() - 1) + "\n";
  }

  private static String latexRow(List<Cell> row, int columns) {
    List<String> cells = new ArrayList<>(row.stream().map(cell -> Latex.of(cell.text())).toList());
    if (row.size() < columns) {
      String last = cells.remove(row.size() - 1);
      cells.add("\\multicolumn{" + (columns - cells.size()) + "}{l}{" + last + "}");
    }
    return String.join(" & ", cells);
  }

  /** Markdown has no spans, so a spanning cell is repeated: it holds under every heading. */
  private static String markdownRow(List<Text> row, int columns) {
    List<Text> cells = new ArrayList<>(row);
    cells.addAll(Collections.nCopies(columns - row.size(), row.get(row.size() - 1)));
    return cells.stream().map(Markup::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
