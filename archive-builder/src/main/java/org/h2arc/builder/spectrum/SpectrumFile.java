package org.h2arc.builder.spectrum;

import java.util.List;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.FileBytes;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.SkippedLine;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.model.InputFile;

/** One file of a sightline: the datasets in it that are to be read, and what was taken from it. */
record SpectrumFile(InputFile input, List<Dataset> datasets, Readings readings) {
  SpectrumFile {
    datasets = List.copyOf(datasets);
  }

  /** The inherited keywords stand in for those that the file's own headers lack. */
  static SpectrumFile open(
      InputFile file, SpectrumFormat format, Keywords inherited, Remarks remarks) {
    String label = TextFiles.label(file);
    byte[] bytes = FileBytes.unpacked(file);
    Readings readings = new Readings(file);
    if (!FileBytes.isFits(bytes)) {
      InputTable table = TextSpectra.table(bytes, label, format);
      remarks.addAll(SkippedLine.notices(table.skipped(), "", "the file " + file.key()));
      return new SpectrumFile(file, TextSpectra.datasets(table, label), readings.layout(table));
    }
    List<Dataset> datasets = FitsSpectra.datasets(bytes, label, format, inherited, remarks);
    List<String> hdus =
        datasets.stream()
            .map(
                data ->
                    data.place()
                        .substring(label.length())
                        .replaceFirst("^, (.*?)(, row \\d+)?$", "$1"))
            .distinct()
            .toList();
    return new SpectrumFile(
        file, datasets, readings.add(Readings.Aspect.FORMAT, "FITS, " + Excerpt.list(hdus)));
  }

  /** Its recipe key, such as {@code spectra.2}, by which a notice may name it. */
  String key() {
    return input.key();
  }

  SpectrumFile holding(List<Dataset> others) {
    return new SpectrumFile(input, others, readings);
  }

  /** The length of a column of each dataset, added up. */
  long pixels() {
    return datasets.stream()
        .flatMap(data -> data.columns().stream().limit(1).map(data::read))
        .mapToLong(column -> column.length)
        .sum();
  }
}
