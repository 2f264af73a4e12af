package org.miej.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;

/**
 * The implementation that SciJava finds. Programs call {@link MieService#create} instead. It and
 * its interface are compiled for Java 8, since Fiji logs every service that it cannot load.
 */
@Plugin(type = Service.class)
public final class DefaultMieService extends AbstractService implements MieService {

  /** It has none, and SciJava's search for them would load classes that Java 8 cannot. */
  @Override
  public void registerEventHandlers() {}

  @Override
  public List<String> methods() {
    return Operations.methods();
  }

  @Override
  public SpectralImage open(Path file, Map<String, ?> options) {
    return Operations.open(file, options);
  }

  @Override
  public SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image, double[] wavenumbers) {
    return Operations.wrap(image, wavenumbers);
  }

  @Override
  public Correction correct(SpectralImage image, Map<String, ?> options, Progress progress) {
    return Operations.correct(image, options, progress);
  }

  @Override
  public Correction correctToFolder(
      SpectralImage image, Path folder, Map<String, ?> options, Progress progress) {
    return Operations.correctToFolder(image, folder, options, progress);
  }

  @Override
  public Img<FloatType> bandMap(SpectralImage image, Map<String, ?> options) {
    return Analyses.bandMap(image, options);
  }

  @Override
  public void save(SpectralImage image, Path file, Map<String, ?> options) {
    Operations.save(image, file, options);
  }

  @Override
  public SpectralImage wrap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] wavenumbers,
      int bandDimension) {
    return Operations.wrap(image, wavenumbers, bandDimension);
  }

  @Override
  public List<String> study(Path groups, Path folder, Map<String, ?> options, Progress progress) {
    return Analyses.study(groups, folder, options, progress);
  }

  @Override
  public List<Map<String, Object>> measure(SpectralImage image, Map<String, ?> options) {
    return Analyses.measure(image, null, options);
  }

  @Override
  public List<Map<String, Object>> measure(
      SpectralImage image,
      RandomAccessibleInterval<? extends RealType<?>> labels,
      Map<String, ?> options) {
    return Analyses.measure(image, labels, options);
  }

  @Override
  public SpectralImage process(SpectralImage image, Map<String, ?> options) {
    return Analyses.process(image, options);
  }

  @Override
  public Img<FloatType> clusterMap(SpectralImage image, Map<String, ?> options) {
    return Analyses.clusterMap(image, options);
  }
}
