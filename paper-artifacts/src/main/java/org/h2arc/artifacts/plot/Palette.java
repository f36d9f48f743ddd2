package org.h2arc.artifacts.plot;

import java.util.List;
import org.h2arc.store.model.Model;

/** Colours as {@code #rrggbb}, mostly Okabe and Ito's, which colour-blind readers tell apart. */
public final class Palette {

  public static final String BLACK = "#000000";
  public static final String WHITE = "#ffffff";
  public static final String DARK_GREY = "#555555";
  public static final String GREY = "#999999";
  public static final String LIGHT_GREY = "#d9d9d9";
  public static final String BLUE = "#0072b2";
  public static final String SKY = "#56b4e9";
  public static final String GREEN = "#009e73";
  public static final String ORANGE = "#e69f00";
  public static final String VERMILION = "#d55e00";
  public static final String PURPLE = "#cc79a7";
  private static final String INDIGO = "#332288";

  private static final List<String> LEVELS =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INDIGO, DARK_GREY);

  private Palette() {}

  /** The colours repeat after J = 7. */
  public static String level(int j) {
    return LEVELS.get(j % LEVELS.size());
  }

  public static String model(Model model) {
    return switch (model) {
      case INDEPENDENT -> ORANGE;
      case SAME -> BLUE;
      case INCREASING -> GREEN;
      case PUBLISHED -> PURPLE;
      case COMBINED, AVERAGED, FITTED -> BLACK;
    };
  }
}
