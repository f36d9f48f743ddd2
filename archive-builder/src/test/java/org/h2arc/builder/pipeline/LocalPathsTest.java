package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalPathsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/home/a b/work/star.toml, line 3: velocity is in km/s (c / R). | star.toml, line 3: velocity is in km/s (c / R).",
        "A relative path starts from /home/a b/work.                   | A relative path starts from the recipe's folder.",
        "spectra: /home/a b/work/data/x.fits: this is a folder.        | spectra: data/x.fits: this is a folder.",
        "no file matches \"/mnt/big disk/x.fits\". See https://a.b/c/d | no file matches \"x.fits\". See https://a.b/c/d",
        "C:\\Users\\me\\x.fits: cannot be read.                        | x.fits: cannot be read."
      })
  void anArchivedMessageNamesNoFolderOfThisMachine(String message, String archived) {
    assertThat(LocalPaths.removed(message, Path.of("/home/a b/work/star.toml")))
        .isEqualTo(archived);
  }
}
