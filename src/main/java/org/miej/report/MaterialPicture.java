package org.miej.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.correct.Status;
import org.miej.result.particle.Microparticle;
import org.miej.result.particle.Outline;
import org.miej.result.particle.ParticleList;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;

/**
 * An image's particles in the colours of their materials, with their numbers, a legend and a scale
 * bar.
 */
record MaterialPicture(CubeInfo info, ParticleList particles, List<String> names) {
  private static final int MOST_SIDE = 1024;

  /** The colours of a PNG, less the background's. Rarer materials share the last. */
  private static final int MOST_COLOURS = 255;

  /** The largest so many get a number. */
  private static final int MOST_NUMBERED = 150;

  /** In the units of the drawing, whose longer side is this. */
  private static final double SIDE = 700;

  private static final double MARGIN = 36;

  /** The materials are those that occur. */
  void appendTo(HtmlPage page, List<String> materials) {
    double pixelWidth = particles.calibrated() ? info.pixelWidthUm() : 1;
    double pixelHeight = particles.calibrated() ? info.pixelHeightUm() : 1;
    double zoom = SIDE / Math.max(info.width() * pixelWidth, info.height() * pixelHeight);
    double width = zoom * info.width() * pixelWidth;
    double height = zoom * info.height() * pixelHeight;
    page.append(
        "<div class=particles><svg role=img aria-label=\"Particles by material\" viewBox=\"0 0 %s %s\">"
            .formatted(text(Math.max(width, SIDE / 3)), text(height + MARGIN)));
    page.append(
        "<image width=%s height=%s preserveAspectRatio=none href=\"%s\"/>"
            .formatted(text(width), text(height), png(materials)));
    particles.all().stream()
        .sorted(Comparator.comparingDouble(particle -> -particle.outline().area()))
        .limit(MOST_NUMBERED)
        .forEach(
            particle -> {
              Outline outline = particle.outline();
              // Above a particle, unless that is large enough to hold its number.
              double lift = zoom * outline.width() > 24 ? 0 : zoom * outline.width() / 2 + 9;
              page.append(
                  "<text class=tag x=%s y=%s>%s</text>"
                      .formatted(
                          text(zoom * outline.x()),
                          text(Math.max(12, zoom * outline.y() + 4 - lift)),
                          particle.number()));
            });
    double bar = ScaleBar.within(Math.max(width, SIDE / 3) / zoom).length();
    page.append(
        "<rect y=%s width=%s height=5 /><text x=%s y=%s>%s %s</text></svg><div>"
            .formatted(
                text(height + 14),
                text(zoom * bar),
                text(zoom * bar + 8),
                text(height + 22),
                Numbers.exact(bar),
                MaterialTable.unit(particles)));
    for (String name : materials) {
      page.append(
          "<p><i style=\"background:" + Html.colour(colour(name)) + "\"></i>" + Html.escape(name));
    }
    page.append("</div></div>\n");
  }

  private int colour(String material) {
    return Palette.material(names.indexOf(material));
  }

  /** Where it is shrunk, every particle still shows. */
  private String png(List<String> materials) {
    int stride = (Math.max(info.width(), info.height()) - 1) / MOST_SIDE + 1;
    int columns = (info.width() - 1) / stride + 1;
    int rows = (info.height() - 1) / stride + 1;
    byte[] pixels = new byte[columns * rows];
    for (Microparticle particle : particles.all()) {
      int entry = Math.min(materials.indexOf(particle.material()) + 1, MOST_COLOURS);
      for (int pixel : particle.pixels()) {
        pixels[pixel / info.width() / stride * columns + pixel % info.width() / stride] =
            (byte) entry;
      }
    }
    int[] colours =
        IntStream.concat(
                IntStream.of(Palette.status(Status.MASKED.code())),
                materials.stream().limit(MOST_COLOURS).mapToInt(this::colour))
            .toArray();
    return Png.dataUrl(columns, rows, pixels, colours);
  }

  private static String text(double value) {
    return Numbers.rounded(value, 4);
  }
}
