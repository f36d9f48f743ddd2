package org.h2arc.artifacts.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.util.List;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws all of a sheet but its text, with a JFreeChart plot for each panel. */
final class PanelPainter {

  private static final Stroke FRAME = new BasicStroke(0.6f);
  private static final Stroke TICK = new BasicStroke(0.5f);

  private static final double MIN_HEIGHT_FOR_MINOR_TICKS_PT = 80;

  private PanelPainter() {}

  /** Call before making any graphics, which would otherwise look for a display. */
  static void needNoDisplay() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  static void paint(Sheet sheet, Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setPaint(Color.WHITE);
    graphics.fill(sheet.bounds().rectangle());
    for (Panel panel : sheet.panels()) {
      plot(panel).draw(graphics, panel.box().rectangle(), null, null, null);
    }
  }

  private static XYPlot plot(Panel panel) {
    XYPlot plot = new XYPlot();
    boolean tall = panel.box().height() >= MIN_HEIGHT_FOR_MINOR_TICKS_PT;
    for (int side = 0; side < 2; side++) {
      plot.setDomainAxis(
          side, axis(panel.x(), panel.isFramed(), side == 0 || (tall && !panel.hasOwnUpperAxis())));
      plot.setRangeAxis(side, axis(panel.y(), panel.isFramed(), tall));
    }
    plot.getDomainAxis(1).setTickMarksVisible(!panel.hasOwnUpperAxis());
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(panel.isFramed());
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(FRAME);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    for (int i = 0; i < panel.layers().size(); i++) {
      Layer layer = panel.layers().get(i);
      plot.setRenderer(i, renderer(layer), false);
      plot.setDataset(i, dataset(layer instanceof Layer.Area ? List.of() : layer.points()));
    }
    return plot;
  }

  private static NumberAxis axis(Scale scale, boolean visible, boolean minorTicks) {
    NumberAxis axis = new NumberAxis();
    axis.setRange(scale.min(), scale.max());
    axis.setVisible(visible);
    axis.setAxisLineVisible(false);
    axis.setTickLabelsVisible(false);
    axis.setTickUnit(new NumberTickUnit(scale.step()));
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkStroke(TICK);
    axis.setTickMarkInsideLength(Panel.TICK_PT);
    axis.setTickMarkOutsideLength(0);
    axis.setMinorTickMarksVisible(minorTicks);
    axis.setMinorTickCount(scale.minorDivisions());
    axis.setMinorTickMarkInsideLength(Panel.TICK_PT / 2);
    axis.setMinorTickMarkOutsideLength(0);
    return axis;
  }

  private static DefaultXYDataset dataset(List<Point> points) {
    DefaultXYDataset dataset = new DefaultXYDataset();
    if (!points.isEmpty()) {
      double[] x = points.stream().mapToDouble(Point::x).toArray();
      double[] y = points.stream().mapToDouble(Point::y).toArray();
      dataset.addSeries("layer", new double[][] {x, y});
    }
    return dataset;
  }

  private static XYLineAndShapeRenderer renderer(Layer layer) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(layer instanceof Layer.Line, layer instanceof Layer.Symbols);
    if (layer instanceof Layer.Line line) {
      renderer.setDrawSeriesLineAsPath(true);
      renderer.setSeriesPaint(0, Color.decode(line.pen().colour()));
      renderer.setSeriesStroke(0, stroke(line.pen()));
    } else if (layer instanceof Layer.Symbols symbols) {
      Marker marker = symbols.marker();
      renderer.setSeriesShape(0, marker.shape());
      renderer.setSeriesPaint(0, Color.decode(marker.edge()));
      renderer.setUseFillPaint(true);
      renderer.setDrawOutlines(marker.needsEdge());
      renderer.setSeriesFillPaint(0, Color.decode(marker.fill()));
      renderer.setSeriesOutlineStroke(0, stroke(Pen.solid(marker.edge(), Marker.EDGE_PT)));
    } else if (layer instanceof Layer.Area area && !area.points().isEmpty()) {
      int alpha = (int) Math.round(255 * area.opacity());
      Color fill = new Color((alpha << 24) | Integer.decode(area.colour()), true);
      renderer.addAnnotation(
          new XYShapeAnnotation(outline(area), null, null, fill),
          org.jfree.chart.ui.Layer.BACKGROUND);
    }
    return renderer;
  }

  private static Path2D outline(Layer.Area area) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> piece : Polylines.pieces(area.points())) {
      path.moveTo(piece.get(0).x(), piece.get(0).y());
      piece.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
      path.closePath();
    }
    return path;
  }

  private static Stroke stroke(Pen pen) {
    float[] dashes =
        switch (pen.dash()) {
          case SOLID -> null;
          case DASHED -> new float[] {3.5f, 2};
          case DOTTED -> new float[] {1, 1.5f};
          case DASH_DOTTED -> new float[] {4, 1.5f, 1, 1.5f};
        };
    return new BasicStroke(
        (float) pen.widthPt(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 4, dashes, 0);
  }
}
