package org.h2arc.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void anyNamesGetFilesOfTheirOwnOnAnyDisk() {
    FileNames names = new FileNames();
    Link base = Link.of(Route.SIGHTLINE).with("archive", "a").with("version", 1);
    List<String> sightlines =
        List.of(
            "HD 1",
            "hd 1",
            "HD-1",
            "HD_1",
            "..",
            "/",
            "星",
            "CON",
            "x".repeat(400),
            "x".repeat(401));
    List<String> files =
        sightlines.stream().map(name -> names.of(base.with("sightline", name))).toList();
    assertThat(files.stream().map(file -> file.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(file -> file.matches("site/a/a/v/1/s/(?!con\\.)[\\w-]{1,60}\\.html"));
    assertThat(names.of(base.with("sightline", "hd 1"))).isEqualTo(files.get(1));
  }

  @Test
  void aLinkIsRelativeAndEscaped() {
    assertThat(FileNames.relative("index.html", "site/a.html")).isEqualTo("site/a.html");
    assertThat(FileNames.relative("site/a/b.html", "site/a/b.html")).isEqualTo("b.html");
    assertThat(FileNames.relative("site/a/b.html", "recipes/v1/one #1+.txt"))
        .isEqualTo("../../recipes/v1/one%20%231%2B.txt");
  }
}
