package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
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

  /** A referee is quick only with many spectra at once. */
  private static final int MOST_DOUBTFUL = 128;

  private final SilentRegion region;
  private final Supplier<Referee> referees;

  /** Those of most pixels of the image. */
  private final FoundFringes shared;

  /** Whether each spectrum is searched. If not, it is taken to have the shared fringes alone. */
  private final boolean searches;

  /** Each thread gets a referee of its own. */
  public Defringing(SilentRegion region, Supplier<Referee> referees) {
    this(region, referees, new FoundFringes(region.axis.size()), true);
  }

  private Defringing(
      SilentRegion region, Supplier<Referee> referees, FoundFringes shared, boolean searches) {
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

  /** A spectrum less the shared fringes, and less its own waves too. */
  private static final class Doubtful {
    final double[] with;
    final double[] without;
    final FoundFringes own;
    int place;
    boolean hasShared;

    Doubtful(int bands) {
      with = new double[bands];
      without = new double[bands];
      own = new FoundFringes(bands);
    }
  }

  /** Owns its buffers, and so serves one thread. */
  final class Finder {
    private final FringeSearch search = new FringeSearch(region);
    private final FringeFit fit = new FringeFit(region);
    private final Referee referee = referees.get();
    private final FoundFringes found = new FoundFringes(region.axis.size());

    /** The spectra with waves of their own, which wait for the referee. */
    private final List<Doubtful> doubtful = new ArrayList<>();

    private final boolean[] verdicts = new boolean[MOST_DOUBTFUL];

    /** No longer than a block needs, since the referee makes room for all of it. */
    private double[][] pairs = {};

    /**
     * Gives the fringes of each of the first so many spectra, with its place, in any order. They
     * hold for that call.
     */
    void in(double[][] spectra, int count, ObjIntConsumer<FoundFringes> taker) {
      int room = 2 * Math.min(spectra.length, MOST_DOUBTFUL);
      if (pairs.length < room) {
        pairs = new double[room][];
      }
      int waiting = 0;
      for (int place = 0; place < count; place++) {
        if (waiting == doubtful.size()) {
          doubtful.add(new Doubtful(region.axis.size()));
        }
        Doubtful next = doubtful.get(waiting);
        next.place = place;
        if (hasOwn(spectra[place], next)) {
          waiting++;
        } else {
          give(next, false, taker);
        }
        if (waiting == MOST_DOUBTFUL || (waiting > 0 && place == count - 1)) {
          judge(waiting, taker);
          waiting = 0;
        }
      }
    }

    private boolean hasOwn(double[] spectrum, Doubtful one) {
      one.hasShared =
          !searches || (shared.exist() && search.shareOf(shared.values, spectrum) > 0.5);
      if (!searches) {
        return false;
      }
      one.own.clear();
      System.arraycopy(spectrum, 0, one.with, 0, spectrum.length);
      if (one.hasShared) {
        shared.takeFrom(one.with, one.with);
      }
      for (int count = 0;
          count < MOST_WAVES && findsWave(count == 0 ? one.with : one.without);
          count++) {
        fit.addTo(one.own);
        one.own.takeFrom(one.with, one.without);
      }
      return one.own.exist();
    }

    private void judge(int count, ObjIntConsumer<FoundFringes> taker) {
      for (int i = 0; i < count; i++) {
        pairs[2 * i] = doubtful.get(i).without;
        pairs[2 * i + 1] = doubtful.get(i).with;
      }
      referee.judge(pairs, count, verdicts);
      for (int i = 0; i < count; i++) {
        give(doubtful.get(i), verdicts[i], taker);
      }
    }

    private void give(Doubtful one, boolean withOwn, ObjIntConsumer<FoundFringes> taker) {
      found.clear();
      if (withOwn) {
        found.add(one.own);
      }
      if (one.hasShared) {
        found.add(shared);
      }
      taker.accept(found, one.place);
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
      in(
          spectra.toArray(double[][]::new),
          spectra.size(),
          (fringes, place) -> {
            if (fringes.exist()) {
              FoundFringes copy = new FoundFringes(region.axis.size());
              copy.add(fringes);
              all.add(copy);
            }
          });
      return all;
    }
  }
}
