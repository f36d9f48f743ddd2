package org.h2arc.artifacts;

import java.util.Locale;

/** What an artifact shows. */
public enum Kind {
  SPECTRA(Group.FIGURES, "figure1-spectra", "Figure 1: spectra"),
  REGIONS(Group.FIGURES, "figure2-regions", "Figure 2: credible regions"),
  EXCITATION(Group.FIGURES, "figure3-excitation", "Figure 3: excitation diagram"),
  FRACTION(Group.FIGURES, "figure4-fraction", "Figure 4: molecular fraction"),
  ORIGIN(Group.FIGURES, "figure5-origin", "Figure 5: origin scenarios"),
  KINEMATICS(Group.FIGURES, "figure6-velocities", "Figure 6: velocity matching"),
  BANDS(Group.FIGURES, "bands", "Lyman bands"),
  CURVE_OF_GROWTH(Group.FIGURES, "curve-of-growth", "Curve of growth"),
  CLOUDY(Group.FIGURES, "cloudy-posterior", "Cloudy posterior"),
  CLOUDY_COLUMNS(Group.FIGURES, "cloudy-columns", "Observed and predicted columns"),
  SPECIES(Group.FIGURES, "species", "Other species"),
  PROPERTIES(Group.TABLES, "table1-properties", "Table 1: measured properties"),
  CLOUDY_GRID(Group.TABLES, "table2-cloudy-grid", "Table 2: Cloudy grid"),
  WIDTHS(Group.TABLES, "equivalent-widths", "Equivalent widths"),
  CLOUDS(Group.TABLES, "clouds", "The clouds side by side"),
  ROBUSTNESS(Group.TABLES, "robustness", "Robustness: the largest shifts"),
  ROBUSTNESS_SPREAD(Group.TABLES, "robustness-spread", "Robustness: the spread of each result"),
  MACROS(Group.TABLES, "macros", "LaTeX macros"),
  CAPTIONS(Group.TABLES, "captions", "Figure captions"),
  SPECTRA_DATA(Group.DATA, "spectra", "Spectra, continua, masks and models"),
  EMISSION_DATA(Group.DATA, "emission", "21 cm profile"),
  WIDTHS_DATA(Group.DATA, "line-decisions", "Every line in every segment, used or not"),
  POSTERIOR_DATA(Group.DATA, "posteriors", "Likelihood grids, posteriors and joint draws"),
  CLOUDY_DATA(Group.DATA, "cloudy", "Cloudy models and their posterior"),
  KINEMATICS_DATA(Group.DATA, "kinematics", "Matching rotation speeds");

  /** The folder of an export. */
  public enum Group {
    FIGURES,
    TABLES,
    DATA;

    String folder() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Group group;
  private final String stem;
  private final String title;

  Kind(Group group, String stem, String title) {
    this.group = group;
    this.stem = stem;
    this.title = title;
  }

  public Group group() {
    return group;
  }

  public String title() {
    return title;
  }

  String stem() {
    return stem;
  }
}
