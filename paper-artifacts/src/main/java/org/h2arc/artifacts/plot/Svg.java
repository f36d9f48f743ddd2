package org.h2arc.artifacts.plot;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.util.Base64;
import java.util.Map;
import javax.xml.XMLConstants;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.dom.util.DOMUtilities;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.h2arc.store.text.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A sheet as an SVG that refers to nothing outside itself. Its text stays editable. */
public final class Svg {

  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final String FAMILY = "DejaVu Sans";
  private static final int DECIMALS = 2;

  /** Batik asks each font for its family, which a real one looks up among the system's fonts. */
  private static final class NamedFont extends Font {
    private static final long serialVersionUID = 1L;

    NamedFont() {
      super(FAMILY, PLAIN, 8);
    }

    @Override
    public String getFamily() {
      return FAMILY;
    }

    @Override
    public Font deriveFont(Map<? extends AttributedCharacterIterator.Attribute, ?> attributes) {
      return this;
    }
  }

  private final Document document =
      GenericDOMImplementation.getDOMImplementation().createDocument(NAMESPACE, "svg", null);
  private final Sheet sheet;

  private Svg(Sheet sheet) {
    this.sheet = sheet;
  }

  public static byte[] of(Sheet sheet, String title) throws IOException {
    PanelPainter.needNoDisplay();
    return new Svg(sheet).write(title).getBytes(StandardCharsets.UTF_8);
  }

  private String write(String title) throws IOException {
    SVGGraphics2D graphics = graphics();
    PanelPainter.paint(sheet, graphics);
    Element root = graphics.getRoot();
    String width = number(sheet.bounds().width());
    String height = number(sheet.bounds().height());
    root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", NAMESPACE);
    root.setAttribute("width", width + "pt");
    root.setAttribute("height", height + "pt");
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.insertBefore(
        element("style", fontFace(Typeface.ROMAN) + fontFace(Typeface.ITALIC)),
        root.getFirstChild());
    root.insertBefore(element("desc", sheet.stamp().sentence()), root.getFirstChild());
    // Batik refuses to write characters beyond the basic plane.
    String names = Typeface.ROMAN.printable(sheet.stamp().names());
    root.insertBefore(element("title", title + " (" + names + ")"), root.getFirstChild());
    root.appendChild(text());
    return serialised(root);
  }

  /** Batik's own writer indents within text, where the spaces would show. */
  private static String serialised(Element root) throws IOException {
    StringWriter out = new StringWriter();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    DOMUtilities.writeNode(root, out);
    return out.append('\n').toString();
  }

  private SVGGraphics2D graphics() {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setPrecision(DECIMALS);
    context.setComment(null);
    context.setGraphicContextDefaults(new SVGGeneratorContext.GraphicContextDefaults());
    context.getGraphicContextDefaults().setFont(new NamedFont());
    return new SVGGraphics2D(context, false);
  }

  private String fontFace(Typeface face) throws IOException {
    byte[] subset = face.subset(sheet.characters(face));
    return "@font-face{font-family:'"
        + FAMILY
        + "';font-style:"
        + (face.equals(Typeface.ITALIC) ? "italic" : "normal")
        + ";src:url(data:font/ttf;base64,"
        + Base64.getEncoder().encodeToString(subset)
        + ")}";
  }

  private Element text() {
    Element group = element("g", "");
    group.setAttribute("stroke", "none");
    group.setAttribute("font-family", "'" + FAMILY + "', Verdana, sans-serif");
    group.setAttribute("text-rendering", "geometricPrecision");
    sheet.labels().forEach(label -> group.appendChild(text(label)));
    return group;
  }

  private Element text(Label label) {
    Element text = element("text", "");
    AffineTransform place = label.transform();
    String rotation =
        label.angleRad() == 0 ? "" : " rotate(" + number(Math.toDegrees(label.angleRad())) + ")";
    text.setAttribute(
        "transform",
        "translate("
            + number(place.getTranslateX())
            + " "
            + number(place.getTranslateY())
            + ")"
            + rotation);
    text.setAttribute("font-size", number(label.lettering().sizePt()));
    if (!label.colour().equals(Palette.BLACK)) {
      text.setAttribute("fill", label.colour());
    }
    if (label.lettering().runs().stream().anyMatch(run -> run.text().contains(" "))) {
      text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
    }
    for (Lettering.Run run : label.lettering().runs()) {
      Element span = element("tspan", run.text());
      if (run.x() != 0 || run.y() != 0) {
        span.setAttribute("x", number(run.x()));
        span.setAttribute("y", number(run.y()));
      }
      if (run.sizePt() != label.lettering().sizePt()) {
        span.setAttribute("font-size", number(run.sizePt()));
      }
      if (run.face().equals(Typeface.ITALIC)) {
        span.setAttribute("font-style", "italic");
      }
      text.appendChild(span.hasAttributes() ? span : span.getFirstChild());
    }
    return text;
  }

  private Element element(String name, String content) {
    Element element = document.createElementNS(NAMESPACE, name);
    if (!content.isEmpty()) {
      element.appendChild(document.createTextNode(content));
    }
    return element;
  }

  private static String number(double value) {
    return Numbers.shortest(Math.round(value * 100) / 100.0);
  }
}
