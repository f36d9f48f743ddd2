package org.h2arc.web.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LinkTest {
  @ParameterizedTest
  @CsvSource({
    "Sk-70 32, Sk-70+32",
    "L7-0 R(1), L7-0+R(1)",
    "Sk-70°32 & 5% _x, Sk-70~C2~B032+~26+5~25+_x",
    "A+B, A~2BB",
    "../a.json, ~2E~2E~2Fa~2Ejson",
    "~41, ~7E41"
  })
  void namesKeepTheirPromisedSpelling(String name, String segment) {
    assertThat(PathNames.encode(name)).isEqualTo(segment);
    assertThat(PathNames.decode(segment)).isEqualTo(name);
  }

  @Test
  void anyTextSurvivesAsOnePlainSegment() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] characters = random.ints(8, 0, trial % 2 == 0 ? 128 : 0xd800).toArray();
      String name = new String(characters, 0, characters.length) + "𝔁";
      assertThat(PathNames.encode(name)).matches("[\\w()+~-]+");
      assertThat(PathNames.decode(PathNames.encode(name))).isEqualTo(name);
    }
  }

  @Test
  void aQueryHasOneSpellingAndStaysBehindOnAnotherRoute() {
    Link link = Link.of(Route.DIFF).asking("old", "a b@1").asking("new", "c&d@2");
    assertThat(link.as(Notation.JSON).href()).isEqualTo("/diff.json?new=c%26d%402&old=a+b%401");
    assertThat(link.to(Route.ARCHIVES).href()).isEqualTo("/archives");
  }

  @ParameterizedTest
  @EnumSource(Route.class)
  void everyRouteAndParameterIsDocumented(Route route) throws IOException {
    String pattern = route.pattern().replace(Route.SIGHTLINE.pattern() + "/", "S/");
    String row =
        Files.readAllLines(Repository.path("docs/reader.md")).stream()
            .filter(line -> line.startsWith("| `" + pattern + "` |"))
            .findFirst()
            .orElse("");
    assertThat(row).as("the row of %s", pattern).isNotEmpty();
    route
        .queryParameters(Notation.HTML)
        .forEach(name -> assertThat(row).contains("`" + name + "=`"));
  }
}
