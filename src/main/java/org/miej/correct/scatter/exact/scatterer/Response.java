package org.miej.correct.scatter.exact.scatterer;

import org.miej.correct.basis.SampledBasis;
import org.miej.optics.IndexCurve;

/** A scatterer's input and output at some wavenumbers: its value is the recorded absorbance. */
public final class Response extends IndexCurve {
  public final float[][] byParameter;

  public Response(SampledBasis grid) {
    super(grid.logWavenumber());
    byParameter = new float[Scatterer.MOST_PARAMETERS][grid.size()];
  }
}
