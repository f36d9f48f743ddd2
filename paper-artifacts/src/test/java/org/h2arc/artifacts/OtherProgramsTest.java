package org.h2arc.artifacts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.h2arc.artifacts.plot.Pdf;
import org.h2arc.artifacts.plot.Png;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.plot.Svg;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.text.Text;
import org.h2arc.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands exported files to the programs that they are for, where those are installed. */
class OtherProgramsTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

  private record Finished(int status, String output) {}

  /** Run in a JVM of its own, which has touched no font or display before. */
  static final class Draw {
    private Draw() {}

    public static void main(String[] args) throws IOException {
      Files.write(Path.of("child.png"), Png.of(sheet()));
      Files.write(Path.of("child.svg"), Svg.of(sheet(), "title"));
      Files.write(Path.of("child.pdf"), Pdf.of(sheet(), "title"));
    }

    static Sheet sheet() {
      Sheet sheet =
          new Sheet(
              new Stamp(1, Example.DIGEST, "Sk-70°32", "", true, List.of()), Sheet.COLUMN_WIDTH);
      Scale scale = Scale.of(-0.5, 1.5, Text.of("*f*λ [cm^{−2}]"));
      sheet.panel(sheet.take(80), scale, scale);
      return sheet;
    }
  }

  @Test
  void figuresNeedNoDisplayOrSystemFontsAndIgnoreTheLocale() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder child =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-verbose:class",
            "-Duser.language=ar",
            "-Duser.country=EG",
            "-cp",
            System.getProperty("java.class.path"),
            Draw.class.getName());
    child.environment().put("DISPLAY", "none");
    Finished finished = run(child);
    assertEquals(0, finished.status());
    assertFalse(
        finished.output().contains("sun.font.FontManager"), "the system's fonts were looked up");
    assertArrayEquals(Png.of(Draw.sheet()), Files.readAllBytes(folder.resolve("child.png")));
    assertArrayEquals(
        Svg.of(Draw.sheet(), "title"), Files.readAllBytes(folder.resolve("child.svg")));
    assertArrayEquals(
        Pdf.of(Draw.sheet(), "title"), Files.readAllBytes(folder.resolve("child.pdf")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"twocolumn", "manuscript"})
  void aastexCompilesTablesMacrosAndCaptions(String style) throws Exception {
    Prerequisites.require(works("kpsewhich", "aastex631.cls"), "AASTeX is not installed");
    StringBuilder manuscript =
        new StringBuilder("\\documentclass[" + style + "]{aastex631}\\begin{document}\n");
    for (Path file : write(Example.PUBLISHED, Set.of(Format.LATEX, Format.PDF))) {
      if (file.toString().endsWith(".tex")) {
        manuscript.append("\\input{").append(file.getFileName()).append("}\n");
      }
    }
    manuscript.append(Example.LIMITS.text(Kind.WIDTHS, Format.LATEX));
    manuscript.append("\\hTwoSightline{} $T = \\hTwoOneOneSameTZeroOne$\\end{document}\n");
    Files.writeString(folder.resolve("manuscript.tex"), manuscript, StandardCharsets.US_ASCII);
    Finished finished =
        run(
            new ProcessBuilder(
                "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "manuscript.tex"));
    assertEquals(0, finished.status(), finished.output());
    assertFalse(finished.output().contains("Float too large"), finished.output());
  }

  @Test
  void astropyReadsEveryDataFileWithoutAWarning() throws Exception {
    Prerequisites.require(
        works(PYTHON, "-c", "import importlib.util as u; exit(not u.find_spec('astropy'))"),
        "astropy is not installed");
    write(Example.PUBLISHED, Set.of(Format.ECSV, Format.FITS));
    write(Example.WIDTHS, Set.of(Format.ECSV, Format.FITS));
    String script =
        """
        import glob, warnings
        from astropy.io import fits
        from astropy.table import Table
        from astropy.wcs import WCS
        warnings.simplefilter('error')
        names = {Table.read(f).meta['sightline'] for f in glob.glob('*.ecsv')}
        for f in glob.glob('*.fits'):
            with fits.open(f) as units:
                units.verify('exception')
                names.add(units[0].header['OBJECT'].encode().decode('unicode_escape'))
                [WCS(unit.header) if unit.is_image else Table.read(unit) for unit in units[1:]]
        print(sorted(names), Table.read('NGC-4151_equivalent-widths_MW.ecsv')['ew_mA'].unit)
        """;
    Finished finished = run(new ProcessBuilder(PYTHON, "-X", "utf8", "-c", script));
    assertEquals("['NGC 4151', 'Sk-70°32 & 5% _x'] mAngstrom", finished.output().strip());
  }

  private List<Path> write(Example example, Set<Format> formats) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Artifact artifact : example.artifacts().all()) {
      for (Format format : artifact.formats()) {
        if (formats.contains(format)) {
          files.add(
              Files.write(folder.resolve(artifact.fileName(format)), artifact.render(format)));
        }
      }
    }
    return files;
  }

  private boolean works(String... command) throws InterruptedException {
    try {
      return run(new ProcessBuilder(command)).status() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private Finished run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Finished(process.waitFor(), output);
  }
}
