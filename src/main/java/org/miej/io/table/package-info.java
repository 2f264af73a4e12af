/** Tables of spectra, as text or as a workbook. */
@NullMarked
package org.miej.io.table;

import org.jspecify.annotations.NullMarked;
