/** The command line. */
@NullMarked
package org.miej.cli;

import org.jspecify.annotations.NullMarked;
