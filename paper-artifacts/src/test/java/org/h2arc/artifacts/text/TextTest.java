package org.h2arc.artifacts.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {

  @Test
  void oneTemplateServesEveryLanguage() {
    Text text = Text.of("*n*_{H} of H_{2} [cm^{−3}]");
    assertEquals("n_H of H2 [cm^-3]", text.plain());
    assertEquals("<i>n</i><sub>H</sub> of H<sub>2</sub> [cm<sup>−3</sup>]", text.html());
    assertEquals("*n*<sub>H</sub> of H<sub>2</sub> \\[cm<sup>−3</sup>\\]", Markup.markdown(text));
    assertEquals("$n_{\\mathrm{H}}$ of H$_{2}$ {[}cm$^{-3}${]}", Latex.of(text));
  }

  @Test
  void aValueIsNeverMarkup() {
    Text text = Text.of("%s", "*a*_{b} %s <i>|\n\u001b");
    assertEquals("*a*_{b} %s <i>| ?", text.plain());
    assertEquals("*a*_{b} %s &lt;i&gt;| ?", text.html());
    assertEquals("\\*a\\*\\_{b} %s &lt;i>\\| ?", Markup.markdown(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sk-70°32 & 5% _x; Sk-70${}^{\\circ}$32 \\& 5\\% \\_x",
        "\\input{x}; \\textbackslash{}input\\{x\\}",
        "ζ Oph; ${\\zeta}$ Oph",
        "Böhm--Å; B\\\"{o}hm-{}-\\AA{}",
        "星😀; {[}U+661F{]}{[}U+1F600{]}"
      })
  void latexIsAsciiThatPrintsTheName(String name, String latex) {
    assertEquals(latex, Latex.of(Text.literal(name)));
  }
}
