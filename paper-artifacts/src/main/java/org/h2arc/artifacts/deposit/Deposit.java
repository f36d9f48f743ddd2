package org.h2arc.artifacts.deposit;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;

/**
 * What a published folder holds. Paths are from its root.
 *
 * @param front the version that it opens on and is cited as
 * @param simulated the sightlines, of any version, that rest on simulated data
 * @param brief whether the site has only each sightline's summary pages
 */
public record Deposit(
    String archive,
    List<VersionInfo> versions,
    VersionInfo front,
    List<String> simulated,
    Credit credit,
    List<Program> programs,
    boolean brief) {
  public static final String README = "README.md";
  public static final String CITATION = "CITATION.cff";
  public static final String CRATE = "ro-crate-metadata.json";
  public static final String CHECKSUMS = "SHA256SUMS";
  public static final String FRONT_PAGE = "index.html";
  public static final String SITE = "site";

  private static final int NAMES_SHOWN = 3;

  /** A runnable jar, and the program version that it writes into archives. */
  public record Program(String file, String version) {}

  /** The folder of one version's recipes and inputs. */
  public static String recipes(VersionInfo version) {
    return "recipes/v" + version.number();
  }

  /** The README, the citation and the RO-Crate metadata, by their file names. */
  public Map<String, String> documents() {
    return Map.of(README, Readme.of(this), CITATION, Citation.of(this), CRATE, RoCrate.of(this));
  }

  /** The enclosed jar that built a version, if one did. */
  public Optional<Program> builderOf(VersionInfo version) {
    return programs.stream()
        .filter(program -> program.version().equals(version.programVersion()))
        .findFirst();
  }

  String title() {
    return "Molecular hydrogen toward " + some(front.sightlines());
  }

  String description() {
    String description =
        "An analysis of H2 absorption made with h2arc: the archive that holds every step of it, its"
            + " recipes and inputs, and a website that shows them.";
    return simulated.isEmpty()
        ? description
        : description + " The results for " + some(simulated) + " rest on simulated data.";
  }

  /** That of the newest version, so that it does not depend on when the folder was written. */
  LocalDate date() {
    return LocalDate.ofInstant(versions.get(versions.size() - 1).created(), ZoneOffset.UTC);
  }

  private static String some(List<String> names) {
    return names.size() > NAMES_SHOWN
        ? names.size() + " sightlines"
        : Terminal.safe(String.join(" and ", names));
  }
}
