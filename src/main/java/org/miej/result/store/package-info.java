/**
 * How a result is kept, and found again.
 *
 * <p>A {@code ResultFolder} has a {@code ReportJson}, whose {@code ResultChecksum} ties the maps to
 * the spectra. Away from the folder they travel as {@code PortableMaps}, which {@code MapFiles}
 * keeps beside a file. The other classes put files in place only once they are whole, never over
 * the {@code InputFiles}, and under a {@code WriteLock}.
 */
@NullMarked
package org.miej.result.store;

import org.jspecify.annotations.NullMarked;
