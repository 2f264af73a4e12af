package org.miej.correct.clean;

/**
 * Says whether spectra are better off without their waves. In the silent region a sphere's ripples
 * look like fringes, but they do not go on under its bands. It belongs to one thread.
 */
public interface Referee {
  /** For the first so many pairs of a spectrum without its waves and then with them, end to end. */
  void judge(double[][] pairs, int count, boolean[] betterWithout);
}
