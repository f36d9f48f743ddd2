package org.h2arc.web.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * A finished page, open for its addresses to be rewritten. Templates write every address from the
 * reader's root, and need not know where the reader is put.
 */
public record Hypertext(Document document) {
  private static final List<String> ADDRESS_ATTRIBUTES =
      List.of("href", "src", "action", "data-maps");

  /** An attribute that holds an address within the reader. */
  public record Reference(Element element, String attribute) {
    public String address() {
      return element.attr(attribute);
    }

    public void pointAt(String address) {
      element.attr(attribute, address);
    }
  }

  public static Hypertext parse(Reply page) {
    Document document = Jsoup.parse(new String(page.body(), UTF_8));
    document.outputSettings().prettyPrint(false);
    return new Hypertext(document);
  }

  /** In the order of the page. */
  public List<Reference> references() {
    List<Reference> references = new ArrayList<>();
    for (Element element : document.getAllElements()) {
      for (String attribute : ADDRESS_ATTRIBUTES) {
        if (element.attr(attribute).startsWith("/")) {
          references.add(new Reference(element, attribute));
        }
      }
    }
    return references;
  }

  /** Drops the templates' indentation, which is a twentieth of a page. */
  public Hypertext withoutIndents() {
    document
        .nodeStream(TextNode.class)
        .filter(text -> text.isBlank() && text.getWholeText().contains("\n"))
        .forEach(text -> text.text("\n"));
    return this;
  }

  public byte[] bytes() {
    return document.outerHtml().getBytes(UTF_8);
  }
}
