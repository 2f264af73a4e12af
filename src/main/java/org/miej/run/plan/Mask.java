package org.miej.run.plan;

/** Tells the pixels that hold no sample. */
interface Mask {
  Mask NONE = (pixel, spectrum) -> false;

  boolean isEmpty(int pixel, double[] spectrum);
}
