/**
 * Finds the most probable {@code Fit} of an {@code Observation}. {@code ExactFit} starts from the
 * network's answer, {@code Solver} steps down the {@code Posterior}, and {@code Evidence} sets the
 * hyperparameters. {@code PriorLearner} does all that on a sample, to learn a prior.
 */
@NullMarked
package org.miej.correct.scatter.exact.solver;

import org.jspecify.annotations.NullMarked;
