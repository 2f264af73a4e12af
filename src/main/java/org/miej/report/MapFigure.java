package org.miej.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/** One map with its colour bar; for a table of spectra, its histogram. */
record MapFigure(HtmlPage page, Thumbnails thumbnails, CubeInfo info) {
  private static final int LEVELS = 255;
  private static final int BINS = 24;
  private static final int TALLEST_PX = 420;

  /** The first is for a pixel with no value. */
  private static int[] colours() {
    int[] colours = new int[LEVELS + 1];
    colours[0] = Palette.status(Status.MASKED.code());
    for (int level = 0; level < LEVELS; level++) {
      colours[level + 1] = Palette.at(level / (LEVELS - 1.0));
    }
    return colours;
  }

  /** The CSS for a colour bar. */
  static String gradient() {
    StringBuilder css = new StringBuilder("linear-gradient(to right");
    for (int stop = 0; stop <= 16; stop++) {
      css.append(',').append(Html.colour(Palette.at(stop / 16.0)));
    }
    return css.append(')').toString();
  }

  void append(MapSpec spec, float[] values) {
    int[] byCode = Palette.ofCodes(spec);
    boolean known = IntStream.range(0, values.length).anyMatch(i -> Float.isFinite(values[i]));
    // Where no model was fitted, no residual is missing.
    if ((byCode.length > 0 && info.table()) || (spec.equals(MapSpec.RMSE) && !known)) {
      return;
    }
    String unit = spec.unit().equals("um") ? "&micro;m" : Html.escape(spec.unit());
    page.append("<figure><h3>" + Html.escape(spec.name()) + " <small>" + unit + "</small></h3>");
    String caption = Html.escape(spec.description()) + ".";
    if (byCode.length > 0) {
      appendCodes(spec, values, byCode);
      caption = "The " + spec.name() + " of each pixel, in the colours of the table above.";
    } else if (known) {
      appendValues(spec, values);
    } else {
      page.append("<p class=none>No value could be determined.</p>");
    }
    page.append("<figcaption>" + caption + "</figcaption></figure>\n");
  }

  private void appendCodes(MapSpec spec, float[] values, int[] byCode) {
    byte[] pixels = new byte[values.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) values[i];
    }
    appendPicture(spec, pixels, byCode);
  }

  private void appendValues(MapSpec spec, float[] values) {
    Range range = Palette.range(values, Palette.TAIL);
    byte[] pixels = new byte[values.length];
    int[] counts = new int[BINS];
    for (int i = 0; i < pixels.length; i++) {
      if (Float.isFinite(values[i])) {
        double share = (values[i] - range.low()) / (range.high() - range.low());
        share = Math.max(0, Math.min(1, share));
        pixels[i] = (byte) (1 + Math.round(share * (LEVELS - 1)));
        counts[Math.min(BINS - 1, (int) (share * BINS))]++;
      }
    }
    if (info.table()) {
      appendHistogram(counts);
    } else {
      appendPicture(spec, pixels, colours());
      page.append("<div class=bar></div>");
    }
    page.append("<div class=ticks>");
    for (int tick = 0; tick <= 2; tick++) {
      double value = range.low() + (range.high() - range.low()) * tick / 2;
      page.append("<span>" + Ticks.label(value, 3) + "</span>");
    }
    page.append("</div>");
  }

  private void appendPicture(MapSpec spec, byte[] pixels, int[] palette) {
    // The scale bar is a share of this box, which the picture therefore fills.
    page.append(
        "<div style=\"max-width:"
            + TALLEST_PX * thumbnails.width() / thumbnails.height()
            + "px\">");
    page.append("<img alt=\"Map of " + Html.escape(spec.name()) + "\" src=\"");
    page.append(Png.dataUrl(thumbnails.width(), thumbnails.height(), pixels, palette));
    page.append("\">");
    double widthUm = thumbnails.width() * thumbnails.stride() * info.pixelWidthUm();
    if (widthUm > 0) {
      ScaleBar bar = ScaleBar.within(widthUm);
      page.append(
          "<div class=scale><i style=\"width:" + Numbers.rounded(100 * bar.length() / widthUm, 4));
      page.append("%\"></i>" + bar.label() + "</div>");
    }
    page.append("</div>");
  }

  private void appendHistogram(int[] counts) {
    int most = Arrays.stream(counts).reduce(1, Math::max);
    page.append("<div class=histogram>");
    for (int count : counts) {
      page.append("<i title=" + count + " style=\"height:" + 100 * count / most + "%\"></i>");
    }
    page.append("</div>");
  }
}
