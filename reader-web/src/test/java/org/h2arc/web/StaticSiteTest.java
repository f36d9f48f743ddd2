package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class StaticSiteTest {
  private final Samples samples = Samples.shared();

  @Test
  void everyLinkLeadsToAFileOfTheFolderAndEveryFileIsLinked() throws IOException {
    Path root = samples.publishedStar();
    Set<Path> linked = new HashSet<>();
    List<Path> files = files(root);
    for (Path file : files.stream().filter(each -> each.toString().endsWith(".html")).toList()) {
      Document page = Jsoup.parse(file);
      assertThat(page.select("form, [data-maps], body script, img[src=x]"))
          .as("%s", file)
          .isEmpty();
      assertThat(page.select(".banner").text().contains("Simulated data"))
          .as("%s", file)
          .isEqualTo(!file.endsWith("archives.html"));
      for (Element element : page.select("[href], [src]").not("[href^=data:], [href^=#]")) {
        String address = element.attr(element.hasAttr("href") ? "href" : "src");
        assertThat(address).matches("[\\w.][\\w./#-]*");
        linked.add(file.resolveSibling(address.replaceFirst("#.*", "")).normalize());
      }
    }
    assertThat(linked).containsExactlyInAnyOrderElementsOf(files);
    assertThat(files.stream().map(file -> root.relativize(file).toString()))
        .contains("site/diff/star-1_star-2.html")
        .anyMatch(path -> path.matches(".*/v/1/.*/lines/.*html"))
        .anyMatch(path -> path.matches(".*/v/2/.*/fit.html"))
        .anyMatch(path -> path.matches(".*/v/2/.*/posteriors.*fits.gz"));
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }
}
