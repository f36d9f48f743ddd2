package org.h2arc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.h2arc.artifacts.Export;
import org.h2arc.artifacts.Format;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write an archive's figures, tables and data.",
    footer = {
      "  h2arc export star.mv.db -o paper",
      "  h2arc export survey.mv.db@2 -o paper --sightline \"Sk-68 135\" --format pdf,tex"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "ARCHIVE", description = "NAME.mv.db, or NAME.mv.db@2 for a version.")
  String archive = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for figures/, tables/ and data/.")
  Path folder = Path.of("");

  @Option(
      names = "--sightline",
      paramLabel = "NAME",
      description = "Only this sightline; may be repeated.")
  List<String> sightlines = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "EXT",
      split = ",",
      description = "Only these of svg, pdf, png, tex, md, csv, ecsv and fits.")
  List<String> extensions = new ArrayList<>();

  @Option(
      names = "--no-stamp",
      description =
          "Leave the name and digest out of the figures. The mark of simulated data stays.")
  boolean noStamp;

  @Override
  public Integer call() {
    Export export = new Export(sightlines, formats(), !noStamp);
    ArchiveRef ref = ArchiveRef.parse(archive);
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      boolean survey = version.info().sightlines().size() > 1;
      Export.Outcome outcome =
          export.write(
              version,
              folder,
              name -> {
                if (survey) {
                  err().println("Exporting " + Terminal.safe(name));
                }
              });
      outcome.skipped().forEach(line -> err().println("skipped: " + line));
      ResultsPrinter.warnOfFailures(version, this);
      out()
          .println(
              Terminal.safe(
                  "Wrote "
                      + outcome.files()
                      + " files of version "
                      + version.info().number()
                      + " to "
                      + folder));
    }
    return ExitStatus.OK;
  }

  private Set<Format> formats() {
    return extensions.isEmpty()
        ? EnumSet.allOf(Format.class)
        : extensions.stream().map(ExportCommand::format).collect(Collectors.toSet());
  }

  private static Format format(String extension) {
    String known =
        Arrays.stream(Format.values()).map(Format::extension).collect(Collectors.joining(", "));
    return Format.ofExtension(extension.strip().toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new H2arcException(
                    "--format: there is no format \""
                        + Terminal.safe(extension)
                        + "\". Choose among "
                        + known
                        + "."));
  }
}
