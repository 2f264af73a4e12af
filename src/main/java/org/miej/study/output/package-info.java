/**
 * What the user gets from a study.
 *
 * <p>{@link org.miej.study.output.StudyFiles} writes it all, and {@code EarlierStudy} guards what
 * an earlier run wrote. {@code StudyPage} opens with the {@code EffectGrid}, and shows the {@code
 * StudyFigures}, which are files too. {@code ResultTables} and {@code MethodsText} are the rest.
 */
@NullMarked
package org.miej.study.output;

import org.jspecify.annotations.NullMarked;
