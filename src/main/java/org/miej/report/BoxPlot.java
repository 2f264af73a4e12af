package org.miej.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/** Tukey's box plots of one quantity, side by side. */
public record BoxPlot(String title, List<Box> boxes) {
  private static final int HEIGHT = 2400;
  private static final int LEFT = 560;
  private static final int TOP = 60;
  private static final int BOTTOM = HEIGHT - 260;
  private static final int LETTER_WIDTH = 72;
  private static final double WHISKER = 1.5;

  /**
   * One box.
   *
   * @param values all finite; there may be none
   * @param marks drawn as black dots over the box
   */
  public record Box(String name, double[] values, double[] marks, int rgb) {}

  public void appendTo(HtmlPage page) {
    int across = boxes.size() <= 3 ? 3 : boxes.size() <= 5 ? 2 : 1;
    int width = SvgFrame.PAGE_WIDTH / across;
    List<Chart.Series> all =
        boxes.stream().map(box -> new Chart.Series("", box.values, box.values, true, 0)).toList();
    Range range = new Chart(title, "", "", false, all).yRange();
    StringBuilder svg = new StringBuilder("<figure style=\"width:" + 100 / across + "%\">");
    svg.append("<h3>" + Html.escape(title) + "</h3><svg role=img aria-label=\"Box plot of ");
    svg.append(Html.escape(title) + "\" viewBox=\"0 0 " + width + " " + HEIGHT + "\">");
    SvgFrame frame = new SvgFrame(svg, LEFT, TOP, width - 200, BOTTOM, range);
    frame.draw(6);
    int room = (frame.right() - LEFT) / boxes.size();
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      int x = LEFT + i * room + room / 2;
      frame.text(x, BOTTOM + 190, "middle", shortened(box.name, room / LETTER_WIDTH));
      if (box.values.length > 0) {
        draw(frame, box, x, Math.min(room / 4, 300));
      }
    }
    page.append(svg + "</svg></figure>");
  }

  private static void draw(SvgFrame frame, Box box, int x, int half) {
    StringBuilder svg = frame.svg();
    double low = Numbers.quantile(box.values, 0.25);
    double high = Numbers.quantile(box.values, 0.75);
    Range fence = new Range(low - WHISKER * (high - low), high + WHISKER * (high - low));
    DoubleSummaryStatistics inside =
        Arrays.stream(box.values).filter(fence::contains).summaryStatistics();
    String colour = Html.colour(box.rgb);
    String left = "M" + (x - half) + " ";
    String outline =
        left + frame.y(low) + "h" + 2 * half + "V" + frame.y(high) + "h" + -2 * half + "z";
    svg.append("<path style=\"fill:" + colour + ";opacity:.28\" d=\"" + outline + "\"/>");
    svg.append("<path class=line stroke=\"" + colour + "\" d=\"" + outline);
    svg.append("M" + x + " " + frame.y(low) + "V" + frame.y(Math.min(low, inside.getMin())));
    svg.append("M" + x + " " + frame.y(high) + "V" + frame.y(Math.max(high, inside.getMax())));
    svg.append("\"/><path style=\"stroke-width:28\" stroke=\"" + colour + "\" d=\"" + left);
    svg.append(frame.y(Numbers.median(box.values)) + "h" + 2 * half + "\"/>");
    svg.append("<path class=dots style=\"stroke-width:40\" stroke=\"" + colour + "\" d=\"");
    Arrays.stream(box.values)
        .filter(value -> !fence.contains(value))
        .forEach(value -> svg.append("M" + x + " " + frame.y(value) + "l0 0"));
    svg.append("\"/><path class=dots stroke=\"#000\" d=\"");
    for (int i = 0; i < box.marks.length; i++) {
      int shift = (2 * i + 1 - box.marks.length) * half / box.marks.length;
      svg.append("M" + (x + shift) + " " + frame.y(box.marks[i]) + "l0 0");
    }
    svg.append("\"/>\n");
  }

  /** Both ends stay, since names of groups often differ only in the last letters. */
  private static String shortened(String name, int most) {
    int[] letters = name.codePoints().toArray();
    int kept = Math.max(1, (most - 1) / 2);
    return letters.length <= Math.max(most, 3)
        ? name
        : new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept);
  }
}
