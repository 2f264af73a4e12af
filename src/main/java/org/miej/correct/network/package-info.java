/**
 * Networks that learn from solved ellipsoids, after Rodrigo et al. 2026: true absorption from
 * absorbance, spectra from a cell's shape, and the shape from a spectrum.
 *
 * <p>{@link Training} fits a {@link Surrogate} of the Maxwell solver to a library's entries. With
 * it, {@link ExampleGenerator} makes the many examples from which the {@link EncoderDecoder}
 * learns. Each is a {@link Perceptron} trained by {@link Adam}, and a {@link TrainedModel} stores
 * both.
 *
 * <p>{@link Network} is the method. For each spectrum, {@link Restoration} decodes the most similar
 * known cell and carries over the bands that it lacks. {@link ShapeFit} inverts the surrogate, by a
 * {@link ShapeDescent} from each of many starts.
 *
 * <p>They differ from the paper so:
 *
 * <ul>
 *   <li>Surrogate. The paper: From shape and {@code k} to a whole spectrum. Here: From shape,
 *       {@code n} and {@code k} to one band, so a few hundred entries suffice.
 *   <li>Encoder-decoder. The paper: 251-50-5-4-5-50-251, on the library. Here: 40 principal
 *       components, then 64-64-16-64-64, also on 14,000 varied cells from the surrogate.
 *   <li>Shape. The paper: Gradient steps. Here: Levenberg-Marquardt, from the best of 512
 *       candidates.
 * </ul>
 *
 * <p>As in the paper, the library's {@code k} has the reference's shape; a film's would fall as
 * 1/wavenumber. The tilt spans both. If the model's material misfits by over 2%, the search for a
 * shape frees the index and that tilt. A library's entries spread evenly over the paper's ranges:
 * an equivalent radius R of 2 to 7 um, {@code rx/R} and {@code ry/R} of 0.8 to 3, and {@code k} of
 * 0.05 to 0.5. Of every 11, two are kept from training.
 */
@NullMarked
package org.miej.correct.network;

import org.jspecify.annotations.NullMarked;
