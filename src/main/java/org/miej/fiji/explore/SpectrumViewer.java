package org.miej.fiji.explore;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.miej.command.image.CarriedMaps;
import org.miej.fiji.ui.Charts;
import org.miej.io.table.SpectrumNames;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;
import org.miej.study.MeanSpectrum;
import org.miej.study.Processing;

/** Plots a stack's own spectrum at a spot, and has a plot's window follow the user's clicks. */
public final class SpectrumViewer {
  private final ImagePlus image;
  private final Settings settings;

  /** Spots that come while one is being read replace each other. */
  private final AtomicReference<@Nullable Spot> wanted = new AtomicReference<>();

  /** The settings are those of {@link Processing}. */
  public SpectrumViewer(ImagePlus image, Settings settings) {
    this.image = image;
    this.settings = settings;
  }

  /** A mean leaves out poor fits; a single pixel is shown whatever its status, which is named. */
  public Plot plot(Spot spot, Consumer<String> warn) {
    try (Result result = CarriedMaps.of(image, warn)) {
      boolean single = spot.pixels().length == 1;
      MeanSpectrum mean =
          MeanSpectrum.of(
              single ? result.spectra() : result.usable(), spot.pixels(), Monitor.SILENT);
      Processing processing = Processing.on(result.info(), settings);
      Spectrum spectrum = processing.of(spot.name(), mean.toFloats());
      Plot plot =
          Charts.spectra(
              image.getTitle() + "-spectrum", processing.valueLabel(), List.of(spectrum));
      plot.addLabel(0, 0, caption(spot, mean, result));
      return plot;
    }
  }

  private static String caption(Spot spot, MeanSpectrum mean, Result result) {
    CubeInfo info = result.info();
    int first = spot.pixels()[0];
    int left = spot.pixels().length - mean.spectra();
    String name =
        info.table() && spot.pixels().length == 1
            ? SpectrumNames.of(info).apply(first)
            : spot.name();
    if (mean.spectra() == 0) {
      return name + ": no spectrum";
    } else if (result.lost()) {
      return name + ": status not known";
    } else if (spot.pixels().length == 1) {
      return name
          + result
              .reason(first)
              .filter(any -> result.isPoorFit(first))
              .map(reason -> ": " + reason.verdict())
              .orElse("");
    }
    return name + (left > 0 ? ", less " + left + " empty or poorly fitted" : "");
  }

  /** Redraws the window for each click and selection, until it or the stack closes. */
  public void follow(PlotWindow window) {
    ExecutorService reader =
        Executors.newSingleThreadExecutor(task -> new Thread(task, "MieJ: viewer"));
    Picker picker =
        new Picker(
            image,
            window,
            spot -> {
              if (!reader.isShutdown() && wanted.getAndSet(spot) == null) {
                reader.execute(() -> redraw(window));
              }
            });
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            picker.close();
            reader.shutdown();
            // The picker only disposes of it, which would leave it among ImageJ's images.
            if (!window.isClosed()) {
              window.close();
            }
          }
        });
    picker.start();
  }

  private void redraw(PlotWindow window) {
    Spot spot = Objects.requireNonNull(wanted.getAndSet(null));
    Plot plot;
    try {
      plot = plot(spot, warning -> {});
    } catch (BadInputException | IndexOutOfBoundsException e) {
      // The stack has been cut since; the earlier curve must not pass for this spot's.
      plot = Charts.spectra(image.getTitle() + "-spectrum", "", List.of());
      plot.addLabel(0, 0, spot.name() + ": " + e.getMessage());
    }
    Plot next = plot;
    EventQueue.invokeLater(
        () -> {
          if (!window.isClosed()) {
            window.drawPlot(next);
          }
        });
  }
}
