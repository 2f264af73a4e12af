/**
 * The command line.
 *
 * <p>{@link org.miej.cli.Main} picks a verb, and turns what it throws into a message and an exit
 * status. A verb is one {@link org.miej.cli.Subcommand} and one line there. {@link
 * org.miej.cli.Arguments} makes its flags and its help from the options that it declares, and runs
 * it with an {@code Invocation}. The verbs {@code macro} and {@code gui} run the {@code
 * BundledImageJ}; no other verb loads ImageJ.
 */
@NullMarked
package org.miej.cli;

import org.jspecify.annotations.NullMarked;
