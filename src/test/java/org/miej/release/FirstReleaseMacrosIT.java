package org.miej.release;

class FirstReleaseMacrosIT extends ReleasedMacros {
  FirstReleaseMacrosIT() {
    super(Release.FIRST, "");
  }
}
