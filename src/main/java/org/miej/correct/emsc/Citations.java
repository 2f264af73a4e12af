package org.miej.correct.emsc;

/** The publications behind the methods. */
final class Citations {
  static final String MARTENS =
      "Martens H, Stark E (1991). Extended multiplicative signal correction and spectral interference subtraction: new preprocessing methods for near infrared spectroscopy. J Pharm Biomed Anal 9, 625-635.";
  static final String KOHLER =
      "Kohler A, Sule-Suso J, Sockalingum GD, et al. (2008). Estimating and correcting Mie scattering in synchrotron-based microscopic Fourier transform infrared spectra by extended multiplicative signal correction. Appl Spectrosc 62, 259-266.";
  static final String BASSAN =
      "Bassan P, Kohler A, Martens H, et al. (2010). Resonant Mie scattering (RMieS) correction of infrared spectra from highly scattering biological samples. Analyst 135, 268-277.";
  static final String BASSAN_MIE =
      "Bassan P, Kohler A, Martens H, et al. (2010). RMieS-EMSC correction for infrared spectra of biological cells: extension using full Mie theory and GPU computing. J Biophotonics 3, 609-620.";
  static final String KONEVSKIKH =
      "Konevskikh T, Lukacs R, Bluemel R, Ponossov A, Kohler A (2016). Mie scatter corrections in single cell infrared microspectroscopy. Faraday Discuss 187, 235-257.";
  static final String SOLHEIM =
      "Solheim JH, Gunko E, Petersen D, et al. (2019). An open-source code for Mie extinction extended multiplicative signal correction for infrared microscopy spectra of cells and tissues. J Biophotonics 12, e201800415.";

  private Citations() {}
}
