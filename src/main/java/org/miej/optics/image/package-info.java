/**
 * The image that a microscope makes of a thin sample. {@link org.miej.optics.image.ScreenImager}
 * sums it over the {@code Pupils} of the condenser's directions, on an {@link
 * org.miej.optics.image.ImageGrid}, and {@code PixelSampler} turns that light into pixels.
 */
@NullMarked
package org.miej.optics.image;

import org.jspecify.annotations.NullMarked;
