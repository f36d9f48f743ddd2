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
import org.h2arc.testing.ChildJvm;
import org.h2arc.testing.Finished;
import org.h2arc.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands exported files to the programs that they are for, where those are installed. */
class OtherProgramsTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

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
    ProcessBuilder child =
        ChildJvm.ofClass(
            Draw.class, List.of("-verbose:class", "-Duser.language=ar", "-Duser.country=EG"));
    child.environment().put("DISPLAY", "none");
    Finished finished = Finished.run(child, folder).succeeds();
    assertFalse(
        finished.out().contains("sun.font.FontManager"), "the system's fonts were looked up");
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
        run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "manuscript.tex").succeeds();
    assertFalse(finished.out().contains("Float too large"), finished.out());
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
    Finished finished = run(PYTHON, "-X", "utf8", "-c", script).succeeds();
    assertEquals("", finished.err());
    assertEquals("['NGC 4151', 'Sk-70°32 & 5% _x'] mAngstrom", finished.out().strip());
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
      return run(command).status() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private Finished run(String... command) throws IOException, InterruptedException {
    return Finished.run(new ProcessBuilder(command), folder);
  }
}
