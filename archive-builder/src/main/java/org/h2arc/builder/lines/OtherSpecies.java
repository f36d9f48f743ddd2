package org.h2arc.builder.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/**
 * An atom, ion or molecule other than H2, with its lines. An excited state of fine structure, such
 * as {@code C II*}, is a species of its own, as papers quote it; HD is one, of several levels.
 *
 * @param name such as {@code O I} or {@code HD}
 * @param levels from J = 0 up, or just one; each in order of wavelength, named like {@code O I
 *     1039.23}
 */
@API(status = API.Status.INTERNAL)
public record OtherSpecies(String name, List<List<Transition>> levels) {
  /** An element's share of the Sun, as 12 + log(X/H). */
  public record SolarAbundance(String element, double logPlus12, String source) {}

  /** How a line list marks the level of a molecule: {@code HD J=1}. */
  private static final String LEVEL_MARK = " J=";

  /**
   * The main ion of its element in neutral gas, of an element that grains take little of. N I
   * follows its own nucleosynthesis, Ar I is easily ionised, and P II is depleted in dense gas.
   */
  private static final Set<String> UNDEPLETED = Set.of("O I", "S II");

  private static final List<SolarAbundance> SOLAR =
      LineTables.read(
          "solar-abundances.tsv",
          row -> new SolarAbundance(row[0], Double.parseDouble(row[1]), row[2]));

  public OtherSpecies {
    levels = levels.stream().map(List::copyOf).toList();
  }

  /** All that a line list has, in order of name. */
  public static List<OtherSpecies> in(LineList list) {
    Map<String, List<List<Transition>>> byName = new TreeMap<>();
    for (LineList.AtomicLine line : list.atomic()) {
      String[] nameAndLevel = line.ion().split(LEVEL_MARK, -1);
      int j = nameAndLevel.length > 1 ? Integer.parseInt(nameAndLevel[1]) : 0;
      List<List<Transition>> levels =
          byName.computeIfAbsent(nameAndLevel[0], unused -> new ArrayList<>());
      while (levels.size() <= j) {
        levels.add(new ArrayList<>());
      }
      String label = line.ion() + " " + Numbers.fixed(line.wavelengthA(), 2);
      levels.get(j).add(new Transition(label, j, line.wavelengthA(), line.f(), line.gammaPerS()));
    }
    return byName.entrySet().stream()
        .map(species -> new OtherSpecies(species.getKey(), species.getValue()))
        .toList();
  }

  /**
   * By a name as people type it, with or without its space. Case counts only where it must: {@code
   * SiII} is not {@code SIII}, and {@code siii} is neither.
   */
  public static Optional<OtherSpecies> named(String typed, LineList list) {
    String words = typed.strip().replaceAll("[\\s_]+", " ");
    String wanted = words.toLowerCase(Locale.ROOT);
    List<OtherSpecies> alike =
        in(list).stream()
            .filter(
                species ->
                    species.name.toLowerCase(Locale.ROOT).equals(wanted)
                        || species.joinedName().toLowerCase(Locale.ROOT).equals(wanted))
            .toList();
    return alike.stream()
        .filter(species -> alike.size() == 1 || species.joinedName().equals(words))
        .findFirst();
  }

  /** The name of its column in results: {@code logN_OI}, or {@code logN_CIIstar} for C II*. */
  public String quantity() {
    return "logN_" + joinedName().replace("*", "star");
  }

  /** That of its element; none for hydrogen, deuterium and HD. */
  public Optional<SolarAbundance> solarAbundance() {
    return SOLAR.stream().filter(solar -> name.startsWith(solar.element + " ")).findFirst();
  }

  /** Whether its column over that of hydrogen gives the metallicity of neutral gas. */
  public boolean isUndepleted() {
    return UNDEPLETED.contains(name);
  }

  private String joinedName() {
    return name.replace(" ", "");
  }
}
