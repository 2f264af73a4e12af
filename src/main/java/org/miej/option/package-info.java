/**
 * Options, each declared once for the dialog, the macro, the command line and the docs.
 *
 * <p>An option is no SciJava {@code @Parameter}, since SciJava reads a bad number as 0, its context
 * is slow to start, and a method could not bring its own.
 */
@NullMarked
package org.miej.option;

import org.jspecify.annotations.NullMarked;
