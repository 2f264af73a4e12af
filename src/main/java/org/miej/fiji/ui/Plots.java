package org.miej.fiji.ui;

import ij.gui.Plot;
import java.awt.Color;
import java.util.List;
import java.util.StringJoiner;
import org.miej.spectra.Spectrum;

/** Plots in ImageJ's own window, whose buttons list and save the data. */
public final class Plots {
  /** Okabe and Ito's colours, which colour-blind eyes tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999
  };

  private Plots() {}

  /** Spectra under their names, with wavenumbers from high to low. Needs no display. */
  public static Plot spectra(String title, String valueLabel, List<Spectrum> spectra) {
    Plot plot = new Plot(title, "Wavenumber (1/cm)", valueLabel);
    plot.setFrameSize(680, 340);
    StringJoiner legend = new StringJoiner("\n");
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      plot.setColor(new Color(COLOURS[i % COLOURS.length]));
      plot.add("line", spectrum.axis().toArray(), spectrum.values());
      plot.setLabel(i, spectrum.name());
      legend.add(spectrum.name().replaceAll("[\t\n]", " "));
      low = Math.min(low, spectrum.axis().min());
      high = Math.max(high, spectrum.axis().max());
    }
    plot.setColor(Color.BLACK);
    if (spectra.size() > 1 && spectra.size() <= COLOURS.length) {
      plot.addLegend(legend.toString());
    }
    plot.setLimitsToFit(false);
    double[] limits = plot.getLimits();
    double margin = (limits[3] - limits[2]) / 25;
    plot.setLimits(high, low, limits[2] - margin, limits[3] + margin);
    return plot;
  }

  /** An ASCII unit as it is printed. */
  public static String unit(String ascii) {
    return ascii.equals("um") ? "µm" : ascii;
  }
}
