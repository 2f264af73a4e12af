package org.miej.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/** Tukey's box plots of one quantity, one below another so that their names have room. */
public record BoxPlot(String title, List<Box> boxes) {
  private static final int ROW = 300;
  private static final int HALF = 95;
  private static final int TOP = 40;
  private static final int RIGHT = SvgFrame.COLUMN_WIDTH - 200;
  private static final int MOST_LETTERS = 26;
  private static final double WHISKER = 1.5;

  /**
   * One box.
   *
   * @param values all finite; there may be none
   * @param marks drawn as black dots over the box
   */
  public record Box(String name, double[] values, double[] marks, int rgb) {}

  /** As wide as a journal's column. */
  public String forPaper() {
    List<Chart.Series> all =
        boxes.stream().map(box -> new Chart.Series("", box.values, box.values, true, 0)).toList();
    Range range = new Chart(title, "", "", false, all).yRange();
    int letters =
        Math.min(MOST_LETTERS, boxes.stream().mapToInt(box -> box.name.length()).max().orElse(0));
    int left = 200 + letters * SvgFrame.LETTER_WIDTH;
    int bottom = TOP + ROW * boxes.size();
    DoubleToIntFunction x =
        value ->
            (int) (left + (RIGHT - left) * (value - range.low()) / (range.high() - range.low()));
    SvgFrame frame = new SvgFrame();
    for (double tick : Ticks.within(range, 5)) {
      frame.stroke("M" + x.applyAsInt(tick) + " " + TOP + "V" + bottom, SvgFrame.GRID, 10, "");
      frame.text(x.applyAsInt(tick), bottom + 190, "middle", Ticks.label(tick, 6));
    }
    frame.stroke("M" + left + " " + TOP + "V" + bottom + "H" + RIGHT, SvgFrame.INK, 10, "");
    frame.text((left + RIGHT) / 2, bottom + 410, "middle", title);
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      int y = TOP + i * ROW + ROW / 2;
      frame.text(left - 70, y + 45, "end", SvgFrame.shortened(box.name, MOST_LETTERS));
      if (box.values.length > 0) {
        draw(frame, box, x, y);
      }
    }
    return frame.finish(title, SvgFrame.COLUMN_WIDTH, bottom + 480);
  }

  private static void draw(SvgFrame frame, Box box, DoubleToIntFunction x, int y) {
    double low = Numbers.quantile(box.values, 0.25);
    double high = Numbers.quantile(box.values, 0.75);
    Range fence = new Range(low - WHISKER * (high - low), high + WHISKER * (high - low));
    DoubleSummaryStatistics inside =
        Arrays.stream(box.values).filter(fence::contains).summaryStatistics();
    String outline =
        "M%s %sv%sH%sv%sz"
            .formatted(x.applyAsInt(low), y - HALF, 2 * HALF, x.applyAsInt(high), -2 * HALF);
    String whiskers =
        "M%s %sH%sM%s %sH%s"
            .formatted(
                x.applyAsInt(low),
                y,
                x.applyAsInt(Math.min(low, inside.getMin())),
                x.applyAsInt(high),
                y,
                x.applyAsInt(Math.max(high, inside.getMax())));
    frame.shade(outline, box.rgb);
    frame.stroke(outline + whiskers, box.rgb, 12, "");
    frame.stroke(
        "M%s %sv%s".formatted(x.applyAsInt(Numbers.median(box.values)), y - HALF, 2 * HALF),
        box.rgb,
        28,
        "");
    StringBuilder outliers = new StringBuilder();
    Arrays.stream(box.values)
        .filter(value -> !fence.contains(value))
        .forEach(value -> outliers.append(SvgFrame.point(x.applyAsInt(value), y)));
    frame.dots(outliers, box.rgb, 30, false);
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < box.marks.length; i++) {
      marks.append(
          SvgFrame.point(
              x.applyAsInt(box.marks[i]),
              y + (2 * i + 1 - box.marks.length) * HALF / box.marks.length));
    }
    frame.dots(marks, 0, 60, false);
  }
}
