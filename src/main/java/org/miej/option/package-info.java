/** Options, each declared once for the dialog, the macro, the command line and the docs. */
@NullMarked
package org.miej.option;

import org.jspecify.annotations.NullMarked;
