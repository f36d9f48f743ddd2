package org.h2arc.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.IVersionProvider;

/**
 * The version that {@code --version} prints and that archives record, such as {@code
 * 1.0.0+5d41402a}. The suffix follows the code, so a build never reuses what other code computed.
 */
final class ProgramVersion implements IVersionProvider {
  /** Loose classes may change at any time, so no other process counts as the same program. */
  private static final String UNPACKAGED =
      "development+" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());

  static String current() {
    try {
      return ownJar().map(ProgramVersion::of).orElse(UNPACKAGED);
    } catch (H2arcException unreadable) {
      return UNPACKAGED;
    }
  }

  /** None where the program runs from loose classes. */
  static Optional<Path> ownJar() {
    if (ProgramVersion.class.getPackage().getImplementationVersion() == null) {
      return Optional.empty();
    }
    try {
      var location = ProgramVersion.class.getProtectionDomain().getCodeSource().getLocation();
      return Optional.of(Path.of(location.toURI()));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** What the program in a jar calls itself. */
  static String of(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Attributes manifest =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String release = manifest.getValue(Attributes.Name.IMPLEMENTATION_VERSION);
      if (release == null
          || !Main.class.getName().equals(manifest.getValue(Attributes.Name.MAIN_CLASS))) {
        throw new H2arcException(file + ": this is not a runnable jar of h2arc.");
      }
      int checksum =
          jar.stream()
              .filter(entry -> entry.getName().startsWith("org/h2arc/"))
              .sorted(Comparator.comparing(ZipEntry::getName))
              .map(ZipEntry::getCrc)
              .toList()
              .hashCode();
      return release + "+" + HexFormat.of().toHexDigits(checksum);
    } catch (IOException e) {
      throw new H2arcException(
          file + ": cannot read it as a jar: " + FileFailures.reason(e) + ".", e);
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"h2arc " + current()};
  }
}
