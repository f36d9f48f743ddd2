package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.refusal;
import static org.h2arc.builder.spectrum.Sample.assertIsSample;
import static org.h2arc.builder.spectrum.Sample.only;
import static org.h2arc.builder.spectrum.Sample.read;

import java.util.Map;
import org.h2arc.builder.TestInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorUnitsTest {
  private static final String CGS = "erg/s/cm2/A";

  @ParameterizedTest
  @CsvSource({
    "erg/s/cm2/A, 1e-17 erg/s/cm2/A, 1e17",
    "erg cm-2 s-1 Angstrom-1, 10**(-14) erg/cm**2/s/Angstrom, 1e14",
    "1E-16 FLAM, ×10^{−17} ergs s^-1 cm^-2 Å^-1, 10",
    "erg/s/cm2/A, erg/s/cm2/nm, 10",
    "erg/s/cm2/A, W m-2 nm-1, 0.01",
    "erg/s/cm2/A, W/m2/um, 10",
    "Jy, mJy, 1000",
    "erg/s/cm2/Hz, µJy, 1e29"
  })
  void errorsInAnotherMultipleAreConverted(String ofFlux, String ofErrors, double factor) {
    LoadedSpectra spectra = read(file(ofFlux, ofErrors, factor));

    assertIsSample(only(spectra));
    assertThat(codes(spectra.notices())).contains("errors-converted");
  }

  @ParameterizedTest
  @CsvSource({
    "erg/s/cm2/A, ergs cm^-2 s^-1 Angstrom^-1",
    "erg/s/cm2/A, FLAM",
    "erg/s/cm2/A, 1 sigma",
    "erg/s/cm2/A x 1e17, 1e-17 erg/s/cm2/A",
    "counts/s, ct s-1"
  })
  void anotherSpellingOrAnUnknownUnitChangesNothing(String ofFlux, String ofErrors) {
    LoadedSpectra spectra = read(file(ofFlux, ofErrors, 1));

    assertIsSample(only(spectra));
    assertThat(codes(spectra.notices())).doesNotContain("errors-converted");
  }

  @ParameterizedTest
  @CsvSource({"Jy", "counts", "relative", "photons/s/cm2/A", "1e-17 erg/s/cm2/A"})
  void aUnitThatCannotBeRightIsRefusedUnlessTheRecipeVouchesForTheErrors(String ofErrors) {
    String file = file(CGS, ofErrors, 1);

    refusal(() -> read(file)).contains(CGS, ofErrors, "error_kind");
    assertIsSample(only(read(file, "format.error_kind = 'sigma'")));
  }

  @Test
  void aFileOfErrorsKeepsItsUnit() {
    String flux = Sample.text("wave flux(" + CGS + ")", Sample.wave(), Sample.flux());
    String errors =
        Sample.text(
            "wave value(erg/s/cm2/nm)", Sample.wave(), Sample.map(Sample.error(), e -> 10 * e));
    String recipe =
        "name = 's'\nspectra = 'f'\nformat.error_files = 'e'\n[[component]]\nname = 'A'\nvelocity = 0";
    Map<String, byte[]> files = Map.of("f", TestInputs.utf8(flux), "e", TestInputs.utf8(errors));

    assertIsSample(only(Spectra.read(TestInputs.recipe(recipe, files))));
  }

  private static String file(String ofFlux, String ofErrors, double factor) {
    String rows =
        Sample.text("", Sample.wave(), Sample.flux(), Sample.map(Sample.error(), e -> e * factor));
    return "wave,flux [%s],error [%s]\n".formatted(ofFlux, ofErrors) + rows.replace(' ', ',');
  }
}
