package org.edgeboost.bench.accuracy;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A grid of line charts, with one legend below. */
final class Figure {
  private static final int WIDTH = 900;
  private static final int ROW_HEIGHT = 240;
  private static final int LEGEND_HEIGHT = 40;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Okabe and Ito's, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7};

  private final int columns;
  private final String yLabel;
  private final List<Panel> panels = new ArrayList<>();

  Figure(int columns, String yLabel) {
    this.columns = columns;
    this.yLabel = yLabel;
  }

  /** Adds a chart. All have the same lines, and the same range of y. */
  Panel panel(String title, String xLabel) {
    Panel panel = new Panel(title, xLabel);
    panels.add(panel);
    return panel;
  }

  void writeTo(Path file) {
    int width = WIDTH / columns;
    int height = (panels.size() + columns - 1) / columns * ROW_HEIGHT;
    BufferedImage image =
        new BufferedImage(WIDTH, height + LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    Range range =
        panels.stream().map(p -> p.plot.getRangeAxis().getRange()).reduce(Range::combine).get();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      panel.plot.getRangeAxis().setRange(range);
      JFreeChart chart = new JFreeChart(panel.title, TITLE, panel.plot, false);
      chart.setBackgroundPaint(Color.WHITE);
      chart.draw(
          canvas, new Rectangle(i % columns * width, i / columns * ROW_HEIGHT, width, ROW_HEIGHT));
    }
    LegendTitle legend = new LegendTitle(panels.get(0).plot);
    legend.setItemFont(TEXT);
    double legendWidth = legend.arrange(canvas).width;
    int left = (int) Math.max(0, (WIDTH - legendWidth) / 2);
    legend.draw(canvas, new Rectangle(left, height + 10, WIDTH - left, LEGEND_HEIGHT - 20));
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      ImageIO.write(image, "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ".", e);
    }
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(TEXT);
    return axis;
  }

  final class Panel {
    private final String title;
    private final XYSeriesCollection lines = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final XYPlot plot;

    private Panel(String title, String xLabel) {
      this.title = title;
      this.plot = new XYPlot(lines, axis(xLabel), axis(yLabel), renderer);
      renderer.setDrawSeriesLineAsPath(true);
      renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
      plot.setOutlineVisible(false);
    }

    void line(String name, int colour, boolean dashed, List<Double> xs, DoubleUnaryOperator y) {
      XYSeries series = new XYSeries(name, false);
      xs.forEach(x -> series.add(x.doubleValue(), y.applyAsDouble(x)));
      int index = lines.getSeriesCount();
      lines.addSeries(series);
      renderer.setSeriesPaint(index, new Color(COLOURS[colour]));
      float[] dashes = dashed ? new float[] {5, 4} : null;
      renderer.setSeriesStroke(
          index, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
  }
}
