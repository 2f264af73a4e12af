package org.miej.run.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.miej.correct.MapSpec;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.result.Tally;
import org.miej.run.Job;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.PlaneCube;

/** Corrects a cube into memory, a plane a band, as ImageJ and ImgLib2 hold images. */
public final class MemoryRun {
  private MemoryRun() {}

  public static Result correct(Job job, Monitor monitor) {
    Plan plan = Plan.prepare(job, monitor);
    CubeInfo info = plan.outputInfo();
    PlaneCube corrected = new PlaneCube(info, new float[info.bands()][info.pixels()]);
    float[][] maps = new float[plan.maps().size()][info.pixels()];
    ResultSink sink =
        block -> {
          float[][] spectra = new float[block.count()][];
          for (int i = 0; i < spectra.length; i++) {
            spectra[i] = block.corrected(i);
            for (int map = 0; map < maps.length; map++) {
              maps[map][block.firstPixel() + i] = block.maps(i)[map];
            }
          }
          corrected.write(block.firstPixel(), spectra.length, spectra);
        };
    Tally tally = plan.run(sink, monitor);
    RunReport finished = new RunReport(plan, map -> maps[map]);
    Report report = finished.report(tally, 0, 0);
    Map<MapSpec, float[]> all = new LinkedHashMap<>();
    report.maps().forEach(spec -> all.put(spec, finished.map(spec)));
    return new Result(corrected, all, report);
  }
}
