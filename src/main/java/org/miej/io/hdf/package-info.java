/** HDF5 containers, through jHDF but within our limits. */
@NullMarked
package org.miej.io.hdf;

import org.jspecify.annotations.NullMarked;
