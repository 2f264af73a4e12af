package org.miej.run;

import java.util.Map;
import org.miej.correct.MapSpec;
import org.miej.correct.Status;
import org.miej.spectra.Axis;

/**
 * One spectrum's correction, taken apart. What is fitted is NaN for an invalid spectrum.
 *
 * @param raw as absorbance
 * @param scatter what the correction took away: {@code raw - scale * corrected}
 * @param residual the raw spectrum less the fitted model
 */
public record Preview(
    Axis axis,
    float[] raw,
    float[] scatter,
    float[] corrected,
    float[] reference,
    float[] residual,
    Map<MapSpec, Double> values,
    Status status) {}
