package org.miej.study.analysis;

import java.util.List;

/** What usually absorbs at a wavenumber in cells and tissue. A hint, and no identification. */
final class Assignments {
  private record Usual(int lowPerCm, int highPerCm, String source) {}

  private static final List<Usual> USUAL =
      List.of(
          new Usual(955, 980, "DNA backbone, phosphorylated protein"),
          new Usual(985, 1002, "RNA ribose"),
          new Usual(1012, 1040, "C-O of glycogen and other sugars"),
          new Usual(1040, 1068, "C-O of sugars and nucleic acids"),
          new Usual(1068, 1098, "symmetric phosphate of nucleic acids and phospholipids, glycogen"),
          new Usual(1110, 1130, "C-O of RNA ribose"),
          new Usual(1143, 1162, "C-O of glycogen"),
          new Usual(1162, 1182, "C-O of lipid esters, side chains of protein"),
          new Usual(1195, 1210, "collagen"),
          new Usual(
              1212, 1255, "antisymmetric phosphate of nucleic acids and phospholipids, amide III"),
          new Usual(1270, 1325, "amide III of protein"),
          new Usual(1330, 1348, "CH2 wag, as of collagen"),
          new Usual(1370, 1412, "carboxylate, CH3 bend"),
          new Usual(1435, 1475, "CH2 and CH3 bends of lipid and protein"),
          new Usual(1508, 1522, "tyrosine"),
          new Usual(1522, 1565, "amide II of protein"),
          new Usual(1565, 1600, "carboxylate side chains, bases of nucleic acids"),
          new Usual(1600, 1621, "amide I of protein with carbon-13, or of aggregates"),
          new Usual(1621, 1641, "amide I of beta sheets or aggregates"),
          new Usual(1641, 1666, "amide I of helices and unordered protein"),
          new Usual(1666, 1700, "amide I of turns and antiparallel sheets"),
          new Usual(1703, 1724, "C=O of nucleic acids and free fatty acids"),
          new Usual(1724, 1760, "ester C=O of lipids"),
          new Usual(2070, 2135, "C-D of a deuterium label, azide"),
          new Usual(2135, 2245, "C-D of a deuterium label, nitrile"),
          new Usual(2300, 2385, "carbon dioxide in the beam"),
          new Usual(2840, 2862, "symmetric CH2, mostly of lipids"),
          new Usual(2864, 2884, "symmetric CH3, mostly of protein"),
          new Usual(2905, 2940, "antisymmetric CH2, mostly of lipids"),
          new Usual(2945, 2975, "antisymmetric CH3 of lipid and protein"),
          new Usual(3000, 3025, "=CH of unsaturated lipids"),
          new Usual(3045, 3100, "amide B of protein"),
          new Usual(3250, 3330, "amide A of protein, O-H"),
          new Usual(3330, 3600, "O-H of water and sugars"));

  private Assignments() {}

  /** Empty where nothing is usual. */
  static String at(double wavenumber) {
    return USUAL.stream()
        .filter(usual -> wavenumber >= usual.lowPerCm && wavenumber < usual.highPerCm)
        .map(Usual::source)
        .findFirst()
        .orElse("");
  }
}
