package org.h2arc.artifacts.deposit;

import java.util.Optional;
import org.h2arc.artifacts.text.Markup;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;

/** The deposit's own README, for someone who has never heard of the program. */
final class Readme {
  private static final String TEMPLATE =
      """
      # %s

      %s

      **Open `index.html` in a browser.** It needs no server and no network, and opens on version %s. Each entry of
      Table 1 leads to its posterior, the posterior to its lines, and a line to its pixels.

      | Here | Is |
      |---|---|
      | `index.html`, `site/` | the pages of every version, the changes between neighbouring versions, and the figures, tables and data |
      | `%s` | the archive, which holds every input, step and result of every version |
      | `recipes/` | for each version, its recipes and the files that they read |
      %s| `SHA256SUMS` | the checksum of every other file |
      | `CITATION.cff`, `ro-crate-metadata.json` | how to cite this, and a description of it for repositories |

      ## Versions

      | Version | Note | Digest | Built by h2arc | Whose jar is |
      |---|---|---|---|---|
      %s
      A version is reproduced bit for bit by the jar that built it. Any later release opens it too, but may have
      corrected a method since, and then reports what differs.

      ## How to verify it

      The first command checks that no file has changed; on macOS it is `shasum -a 256 -c SHA256SUMS`. Each of the others
      checks the archive's own hashes, runs one version's analysis again from its inputs, and exits with 0 if the results
      are the same. They need Java 17 or later%s.

      ```sh
      sha256sum --quiet -c SHA256SUMS
      %s```

      ## What the pages leave out

      All of this is in the archive, and `java -jar %s serve %s` shows it.

      - Free zooming of a spectrum: each segment has a page for the whole, and one for each stretch of about 1,000 pixels.
      - Credible levels other than the usual ones, the values of a posterior under the pointer, and comparisons of
        versions that are not neighbours.
      - The pages of lines that were rejected. The table of lines gives each one's reason.
      - PNG copies of the figures, the JSON form of most pages, and pixels as CSV. The FITS files hold the pixels and the
        posteriors. They are here for the version that the site opens on, and the command `export` writes any other's.
      %s""";

  private static final String BRIEF =
      """
      - In this brief copy, also the pages of spectra, of single lines and of single levels, and the FITS, ECSV and PDF
        files.
      """;

  private Readme() {}

  static String of(Deposit deposit) {
    String anyJar = deposit.programs().isEmpty() ? "h2arc.jar" : deposit.programs().get(0).file();
    StringBuilder programs = new StringBuilder();
    for (Deposit.Program program : deposit.programs()) {
      programs.append(
          "| `%s` | the program, h2arc %s |\n"
              .formatted(program.file(), escaped(program.version())));
    }
    StringBuilder versions = new StringBuilder();
    StringBuilder commands = new StringBuilder();
    for (VersionInfo version : deposit.versions()) {
      Optional<String> jar = deposit.builderOf(version).map(Deposit.Program::file);
      versions.append(
          "| %s | %s | `%s` | %s | %s |\n"
              .formatted(
                  version.number(),
                  escaped(version.note()),
                  version.digest(),
                  escaped(version.programVersion()),
                  jar.map(file -> "`" + file + "`").orElse("not enclosed")));
      commands.append(
          "java -jar %s verify %s@%s\n"
              .formatted(jar.orElse(anyJar), deposit.archive(), version.number()));
    }
    String credit = escaped(deposit.credit().line());
    return TEMPLATE.formatted(
        escaped(deposit.title()),
        (credit.isEmpty() ? "" : credit + "\n\n") + escaped(deposit.description()),
        deposit.front().number(),
        deposit.archive(),
        programs,
        versions,
        deposit.programs().isEmpty() ? ", and a jar of h2arc, which is not enclosed" : "",
        commands,
        anyJar,
        deposit.archive(),
        deposit.brief() ? BRIEF : "");
  }

  private static String escaped(String text) {
    return Markup.markdown(Text.literal(Terminal.safe(text)));
  }
}
