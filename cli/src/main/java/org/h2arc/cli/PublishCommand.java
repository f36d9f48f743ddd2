package org.h2arc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.artifacts.deposit.Deposit;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;
import org.h2arc.web.page.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "publish",
    description =
        "Write a deposit: the reader as a static site, the archive, its inputs and the program.",
    footer = "  h2arc publish star.mv.db -o deposit")
final class PublishCommand extends Subcommand {
  @Parameters(
      paramLabel = "ARCHIVE",
      description =
          "Every version is published. The site opens on the newest, or on that of ARCHIVE@N.")
  String archive = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder.")
  Path folder = Path.of("");

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description =
          "Enclose this jar of h2arc too, because it built an earlier version; may be repeated.")
  List<Path> otherJars = new ArrayList<>();

  @Option(
      names = "--brief",
      description =
          "For a large survey: leave out the pages of spectra, lines and levels, and the data files.")
  boolean brief;

  @Override
  public Integer call() {
    List<Path> jars = Stream.concat(ProgramVersion.ownJar().stream(), otherJars.stream()).toList();
    DepositWriter.Written written =
        DepositWriter.write(
            ArchiveRef.parse(archive),
            folder,
            jars,
            brief,
            name -> err().println("Publishing " + Terminal.safe(name)));
    Deposit deposit = written.deposit();
    deposit.versions().stream()
        .filter(version -> deposit.builderOf(version).isEmpty())
        .collect(
            Collectors.groupingBy(
                VersionInfo::programVersion,
                LinkedHashMap::new,
                Collectors.mapping(version -> "@" + version.number(), Collectors.joining(", "))))
        .forEach(
            (program, numbers) ->
                warn(
                    "h2arc %s built %s, and is not enclosed. If you have its jar, name it with --jar."
                        .formatted(program, numbers)));
    List<String> missing = deposit.credit().missingKeys();
    if (!missing.isEmpty()) {
      warn(
          "No recipe of version %s gives %s, so the citation is incomplete."
              .formatted(deposit.front().number(), Words.list(missing).replace(" and ", " or ")));
    }
    out()
        .println(
            Terminal.safe(
                "Wrote %s files, %s MB, to %s. Open %s."
                    .formatted(
                        written.files(),
                        Numbers.fixed(written.bytes() / 1e6, 1),
                        folder,
                        folder.resolve(Deposit.FRONT_PAGE))));
    return ExitStatus.OK;
  }
}
