package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.miej.correct.Picture;

/** How the interference fringes of each spectrum are found, from its silent region. Immutable. */
public final class Defringing {
  /** A sample and its windows may each fringe, and strong fringes have overtones. */
  private static final int MOST_WAVES = 3;

  /** The highest peak may be scatter's. */
  private static final int PEAKS_TRIED = 2;

  /** So many pixels each way are asked for an image's fringes. */
  private static final int SURVEYED_SIDE = 8;

  /** Waves in fewer of them than this are the ripples of round cells. */
  private static final double LEAST_IMAGE_SHARE = 0.1;

  private final SilentRegion region;
  private final Supplier<BiPredicate<double[], double[]>> referees;

  /** Those of most pixels of the image. */
  private final FoundFringes shared;

  /** Whether each spectrum is searched. If not, it is taken to have the shared fringes alone. */
  private final boolean searches;

  /**
   * @param referees one for each thread, to say whether a spectrum is better off as the first than
   *     as the second. In the silent region a sphere's ripples look like fringes, but they do not
   *     go on under its bands
   */
  public Defringing(SilentRegion region, Supplier<BiPredicate<double[], double[]>> referees) {
    this(region, referees, new FoundFringes(region.axis.size()), true);
  }

  private Defringing(
      SilentRegion region,
      Supplier<BiPredicate<double[], double[]>> referees,
      FoundFringes shared,
      boolean searches) {
    this.region = region;
    this.referees = referees;
    this.shared = shared;
    this.searches = searches;
  }

  /**
   * Fringes that most pixels share, as from a window, show best in all of them together. A fit of
   * the image as a whole reads each pixel often and needs the ripples of round cells, so the pixels
   * are searched only if fringes of their own are widespread too.
   */
  Defringing across(Picture picture) {
    List<double[]> pixels = new ArrayList<>();
    for (int cell = 0; cell < SURVEYED_SIDE * SURVEYED_SIDE; cell++) {
      double[][] spectrum = new double[1][region.axis.size()];
      boolean[] valid = new boolean[1];
      int column = cell % SURVEYED_SIDE;
      int row = cell / SURVEYED_SIDE;
      int x = (int) ((column + 0.5) * picture.width() / SURVEYED_SIDE);
      int y = (int) ((row + 0.5) * picture.height() / SURVEYED_SIDE);
      picture.read(x, y, 1, spectrum, valid);
      if (valid[0]) {
        pixels.add(spectrum[0]);
      }
    }
    Finder finder = new Finder();
    List<FoundFringes> own = finder.inEach(pixels);
    FoundFringes common = shared;
    if (2 * own.size() > pixels.size()) {
      common = FoundFringes.median(own);
      for (double[] pixel : pixels) {
        common.takeFrom(pixel, pixel);
      }
      own = finder.inEach(pixels);
    }
    return new Defringing(region, referees, common, own.size() > LEAST_IMAGE_SHARE * pixels.size());
  }

  /** For pixels that are fitted alone. */
  Defringing searching() {
    return new Defringing(region, referees, shared, true);
  }

  /** Owns its buffers, and so serves one thread. */
  final class Finder {
    private final FringeSearch search = new FringeSearch(region);
    private final FringeFit fit = new FringeFit(region);
    private final BiPredicate<double[], double[]> isBetter = referees.get();
    private final FoundFringes found = new FoundFringes(region.axis.size());
    private final double[] before = new double[region.axis.size()];
    private final double[] after = new double[region.axis.size()];

    /** They hold until it is asked again. */
    FoundFringes in(double[] spectrum) {
      boolean hasShared =
          !searches || (shared.exist() && search.shareOf(shared.values, spectrum) > 0.5);
      found.clear();
      if (searches) {
        System.arraycopy(spectrum, 0, before, 0, before.length);
        if (hasShared) {
          shared.takeFrom(before, before);
        }
        System.arraycopy(before, 0, after, 0, after.length);
        for (int count = 0; count < MOST_WAVES && findsWave(after); count++) {
          fit.addTo(found);
          found.takeFrom(before, after);
        }
        if (found.exist() && !isBetter.test(after, before)) {
          found.clear();
        }
      }
      if (hasShared) {
        found.add(shared);
      }
      return found;
    }

    private boolean findsWave(double[] spectrum) {
      search.load(spectrum);
      for (int peak = 0; peak < PEAKS_TRIED; peak++) {
        double frequency = search.nextFrequency();
        if (Double.isNaN(frequency)) {
          break;
        } else if (fit.finds(spectrum, frequency)) {
          return true;
        }
      }
      return false;
    }

    /** Of those spectra that have any. */
    private List<FoundFringes> inEach(List<double[]> spectra) {
      List<FoundFringes> all = new ArrayList<>();
      for (double[] spectrum : spectra) {
        if (in(spectrum).exist()) {
          FoundFringes copy = new FoundFringes(spectrum.length);
          copy.add(found);
          all.add(copy);
        }
      }
      return all;
    }
  }
}
