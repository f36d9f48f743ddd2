package org.h2arc.artifacts.plot;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.artifacts.text.Text.Span;
import org.h2arc.artifacts.text.Text.Style;

/** A line of text set at one size, with its scripts raised, lowered and stacked. */
record Lettering(List<Run> runs, double widthPt, double sizePt) {

  /** Of a capital or a digit, in ems. */
  static final double CAP_HEIGHT = 0.73;

  private static final double SCRIPT_SIZE = 0.72;
  private static final double SUPERSCRIPT_RISE = 0.40;
  private static final double SUBSCRIPT_DROP = 0.22;

  /** Characters of one face and size, placed from the start of the baseline with y downward. */
  record Run(String text, Typeface face, double sizePt, double x, double y) {}

  static Lettering of(Text text, double sizePt) {
    List<Run> runs = new ArrayList<>();
    double end = 0;
    double lastStart = 0;
    for (Span span : text.spans()) {
      Typeface face = span.style() == Style.ITALIC ? Typeface.ITALIC : Typeface.ROMAN;
      double dropEm =
          switch (span.style()) {
            case ROMAN, ITALIC -> 0;
            case SUPERSCRIPT, UPPER_ERROR -> -SUPERSCRIPT_RISE;
            case SUBSCRIPT, LOWER_ERROR -> SUBSCRIPT_DROP;
          };
      double size = dropEm == 0 ? sizePt : SCRIPT_SIZE * sizePt;
      String printable = face.printable(span.text());
      lastStart = span.style() == Style.LOWER_ERROR ? lastStart : end;
      runs.add(new Run(printable, face, size, lastStart, dropEm * sizePt));
      end = Math.max(end, lastStart + size * face.widthEm(printable));
    }
    return new Lettering(runs, end, sizePt);
  }

  /** The text, cut short with an ellipsis if it is wider than this. */
  static Lettering within(double maxWidthPt, Text text, double sizePt) {
    Lettering lettering = of(text, sizePt);
    List<Span> spans = new ArrayList<>(text.spans());
    while (lettering.widthPt() > maxWidthPt && !spans.isEmpty()) {
      Span last = spans.remove(spans.size() - 1);
      if (last.text().length() > 1) {
        spans.add(new Span(last.text().substring(0, last.text().length() - 1), last.style()));
      }
      lettering = of(new Text(spans).plus(Text.literal("…")), sizePt);
    }
    return lettering;
  }
}
