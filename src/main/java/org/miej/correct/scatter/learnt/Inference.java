package org.miej.correct.scatter.learnt;

/** The layers and passes of {@code training/network.py}, on some device. */
interface Inference {
  /** Completes the first so many answers, each of which holds its spectrum. */
  void complete(Answer[] answers, int count);
}
