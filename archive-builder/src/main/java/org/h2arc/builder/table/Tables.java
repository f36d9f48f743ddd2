package org.h2arc.builder.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;

/**
 * Reads delimited text, LaTeX, ECSV, AAS machine-readable, IPAC and VOTable files, told by their
 * content.
 */
public final class Tables {
  private static final int SNIFFED_CHARACTERS = 1 << 16;

  /** Formats that describe their own columns. Only these need STIL, which is slow to load. */
  enum Format {
    ECSV("ECSV", "\\A\\s*#\\s*%ECSV"),
    VOTABLE("VOTable", "(?s)\\A\\s*<.*?\\bVOTABLE\\b"),
    MACHINE_READABLE("AAS machine-readable", "(?m)^ *Byte-by-byte Description of file"),
    IPAC("IPAC", "(?m)^\\|.*\\|\\h*\\n(?![|#])(?!\\+-)\\h*\\S");

    private final String title;
    private final Pattern sign;

    Format(String title, String sign) {
      this.title = title;
      this.sign = Pattern.compile(sign);
    }

    String title() {
      return title;
    }
  }

  private Tables() {}

  /** The expected names, which need not all be there, tell the header row from titles and notes. */
  public static InputTable read(InputFile file, String... expectedNames) {
    List<String> names = List.of(expectedNames);
    return read(
        FileBytes.unpacked(file),
        TextFiles.label(file),
        column ->
            names.stream().anyMatch(name -> !Column.answering(name, List.of(column)).isEmpty()));
  }

  /** From {@link FileBytes#unpacked} bytes, for a caller with its own test of a column's name. */
  public static InputTable read(byte[] bytes, String label, Predicate<Column> expected) {
    String text = TextFiles.decode(bytes, label);
    String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS));
    Optional<Format> format = formatOf(start);
    if (format.isEmpty() && start.stripLeading().matches("(?is)<(!doctype|html|\\?xml).*")) {
      throw new H2arcException(
          label
              + ": this is a web page or XML, not a table. If it was a download, fetch it again.");
    }
    if (format.isPresent()) {
      return DescribedTables.read(text, format.get(), label);
    }
    return LatexTable.isLatex(start)
        ? DelimitedText.read(LatexTable.lines(text, label), label, expected)
        : DelimitedText.read(text, label, expected);
  }

  private static Optional<Format> formatOf(String start) {
    for (Format format : Format.values()) {
      boolean possible = format != Format.IPAC || startsLikeIpac(start);
      if (possible && format.sign.matcher(start).find()) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Bars mark the columns of the header only; a table with bars in every row is delimited text. */
  private static boolean startsLikeIpac(String start) {
    List<String> lines =
        start.lines().filter(line -> !line.isBlank() && !line.startsWith("\\")).limit(6).toList();
    return !lines.isEmpty()
        && lines.get(0).startsWith("|")
        && !lines.get(lines.size() - 1).contains("|");
  }
}
