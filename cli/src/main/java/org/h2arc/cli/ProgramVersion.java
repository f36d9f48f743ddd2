package org.h2arc.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
    String release = ProgramVersion.class.getPackage().getImplementationVersion();
    if (release == null) {
      return UNPACKAGED;
    }
    try {
      return release + "+" + HexFormat.of().toHexDigits(checksumOfOwnFiles());
    } catch (IOException | URISyntaxException e) {
      return UNPACKAGED;
    }
  }

  private static int checksumOfOwnFiles() throws IOException, URISyntaxException {
    var location = ProgramVersion.class.getProtectionDomain().getCodeSource().getLocation();
    try (ZipFile jar = new ZipFile(new File(location.toURI()))) {
      return jar.stream()
          .filter(entry -> entry.getName().startsWith("org/h2arc/"))
          .sorted(Comparator.comparing(ZipEntry::getName))
          .map(ZipEntry::getCrc)
          .toList()
          .hashCode();
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"h2arc " + current()};
  }
}
