/** The virtual microscope's work with files: samples in, and spectra out. */
@NullMarked
package org.miej.run.microscope;

import org.jspecify.annotations.NullMarked;
