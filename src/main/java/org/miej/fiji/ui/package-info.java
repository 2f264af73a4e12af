/** Dialogs made from options, progress, plots and the placing of windows. */
@NullMarked
package org.miej.fiji.ui;

import org.jspecify.annotations.NullMarked;
