package org.h2arc.builder.recipe;

/** A value as a paper quotes it. */
public sealed interface Quoted {
  /** The canonical spelling, which keeps the digits as printed. */
  String text();

  /** A number as printed, whose digits state its precision. */
  record Digits(String text) {
    public double value() {
      return Double.parseDouble(text);
    }

    /** One unit of the last significant digit. Trailing zeros count only after a decimal point. */
    public double lastPlace() {
      String[] parts = text.split("e", -1);
      String mantissa = parts[0];
      int point = mantissa.indexOf('.');
      int place =
          point >= 0
              ? point + 1 - mantissa.length()
              : mantissa.length() - mantissa.replaceFirst("(?<=[1-9])0+$", "").length();
      return StrictMath.pow(10, place + (parts.length > 1 ? Double.parseDouble(parts[1]) : 0));
    }
  }

  /** A median with the distances to the ends of its 68 % interval. */
  record WithErrors(Digits median, Digits plus, Digits minus) implements Quoted {
    @Override
    public String text() {
      return median.text() + " +" + plus.text() + " -" + minus.text();
    }
  }

  /** A number with no error. */
  record Bare(Digits number) implements Quoted {
    @Override
    public String text() {
      return number.text();
    }
  }

  /** A number marked as approximate. */
  record About(Digits number) implements Quoted {
    @Override
    public String text() {
      return "about " + number.text();
    }
  }

  /** Two ends, the lower first. */
  record Range(Digits min, Digits max) implements Quoted {
    @Override
    public String text() {
      return min.text() + " to " + max.text();
    }
  }

  /** An upper or a lower limit. */
  record Limit(Digits bound, boolean upper) implements Quoted {
    @Override
    public String text() {
      return (upper ? "<" : ">") + bound.text();
    }
  }

  /** An empty cell of a table. */
  record Absent() implements Quoted {
    @Override
    public String text() {
      return "...";
    }
  }

  /** Reads the spellings that come from pasting a journal's table or its LaTeX source. */
  static Quoted parse(String text) {
    return QuotedSyntax.parse(text);
  }
}
