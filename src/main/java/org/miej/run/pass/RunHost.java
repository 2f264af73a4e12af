package org.miej.run.pass;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.optics.Instrument;
import org.miej.option.Option;
import org.miej.run.Job;
import org.miej.run.Probe;
import org.miej.run.Threads;
import org.miej.run.bands.BandLayout;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/** What a run does for a method: it reads its image and its files, and lends it threads. */
record RunHost(
    Job job,
    BandLayout layout,
    Optional<Picture> picture,
    List<double[]> drawn,
    Monitor monitor,
    Consumer<String> warn)
    implements Problem.Host {
  @Override
  public double[][] sample(int most) {
    return Probe.thin(drawn, most).toArray(double[][]::new);
  }

  @Override
  public List<Material> materials() {
    return References.materials(job, layout.working().axis(), warn);
  }

  @Override
  public @Nullable Instrument optics() {
    return job.optics();
  }

  @Override
  public List<Spectrum> spectra(Option<?> option, Path file) {
    return OptionSpectra.of(option, job.settings(), warn).all(file);
  }

  @Override
  public List<Spectrum> weights(Path file) {
    return SpectrumFiles.weights(file, warn);
  }

  @Override
  public String text(Path file) {
    return SpectrumFiles.text(file);
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    Threads.of(job.settings()).forEach(count, monitor, task);
  }
}
