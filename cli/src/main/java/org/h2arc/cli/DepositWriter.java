package org.h2arc.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.h2arc.artifacts.FileStems;
import org.h2arc.artifacts.deposit.Credit;
import org.h2arc.artifacts.deposit.Deposit;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.site.StaticSite;

/**
 * Fills a new folder with a deposit. The checksums come last, and a failure leaves nothing behind.
 */
final class DepositWriter {
  /** Keeps GitHub Pages from passing the files through Jekyll, which drops some by their names. */
  private static final String NO_JEKYLL = ".nojekyll";

  /** What was written, and its size. */
  record Written(Deposit deposit, int files, long bytes) {}

  private final Path folder;

  /** A path from the deposit's root, by the file's SHA-256. */
  private final Map<String, String> inputs = new HashMap<>();

  private DepositWriter(Path folder) {
    this.folder = folder;
  }

  static Written write(
      ArchiveRef ref, Path folder, List<Path> jars, boolean brief, Consumer<String> progress) {
    Map<Deposit.Program, Path> programs = programs(jars);
    try (Archive archive = Archive.open(ref.path())) {
      boolean existed = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
      if (existed && !isEmptyFolder(folder)) {
        throw new H2arcException(
            folder
                + ": this exists and is not an empty folder. Nothing was written; remove it, or choose another.");
      }
      Deposit deposit =
          describe(archive, ref.select(archive), List.copyOf(programs.keySet()), brief);
      archive.checkEverything();
      Path root = existed ? folder.toRealPath() : Files.createDirectories(folder.toAbsolutePath());
      boolean complete = false;
      try {
        Written written = new DepositWriter(root).fill(archive, deposit, programs, progress);
        complete = true;
        return written;
      } finally {
        if (!complete) {
          clear(root, existed);
        }
      }
    } catch (IOException e) {
      throw new H2arcException(
          folder
              + ": cannot write the deposit: "
              + FileFailures.reason(e)
              + ". Choose another folder.",
          e);
    }
  }

  /** The first is h2arc.jar, and the others are named for their versions. */
  private static Map<Deposit.Program, Path> programs(List<Path> jars) {
    Map<Deposit.Program, Path> programs = new LinkedHashMap<>();
    Set<String> versions = new HashSet<>();
    for (Path jar : jars) {
      String version = ProgramVersion.of(jar);
      if (versions.add(version)) {
        String name = programs.isEmpty() ? "h2arc" : "h2arc-" + version.replaceAll("[^\\w.]", "-");
        programs.put(new Deposit.Program(name + ".jar", version), jar);
      }
    }
    return programs;
  }

  private static Deposit describe(
      Archive archive, Version front, List<Deposit.Program> programs, boolean brief) {
    Set<String> simulated = new LinkedHashSet<>();
    for (VersionInfo info : archive.versions()) {
      Version version = archive.version(info.number());
      info.sightlines().stream()
          .filter(name -> version.summary(name).simulated())
          .forEach(simulated::add);
    }
    String stem = String.valueOf(archive.path().getFileName()).replaceFirst("\\.mv\\.db$", "");
    return new Deposit(
        FileStems.safe(stem) + ".mv.db",
        archive.versions(),
        front.info(),
        List.copyOf(simulated),
        Credit.of(front),
        programs,
        brief);
  }

  private Written fill(
      Archive archive,
      Deposit deposit,
      Map<Deposit.Program, Path> programs,
      Consumer<String> progress)
      throws IOException {
    Path copy = folder.resolve(deposit.archive());
    Files.copy(archive.bytes(), copy);
    for (Map.Entry<Deposit.Program, Path> program : programs.entrySet()) {
      Files.copy(program.getValue(), folder.resolve(program.getKey().file()));
    }
    archive.versions().forEach(info -> extract(archive.version(info.number())));
    for (Map.Entry<String, String> document : deposit.documents().entrySet()) {
      Files.writeString(folder.resolve(document.getKey()), document.getValue());
    }
    Files.createFile(folder.resolve(NO_JEKYLL));
    // From the copy, so that the pages show the enclosed archive even if a build replaces the
    // first.
    StaticSite.write(
        new ArchiveRef(copy, OptionalInt.of(deposit.front().number())),
        folder,
        new StaticSite.Neighbours(
            deposit.archive(),
            inputs,
            deposit.credit().line(),
            List.of(Deposit.README, Deposit.CITATION)),
        deposit.brief(),
        progress);
    return writeChecksums(deposit);
  }

  private void extract(Version version) {
    ExtractionPlan plan = new ExtractionPlan();
    version.info().sightlines().forEach(name -> plan.add(version.inputs(name)));
    String recipes = Deposit.recipes(version.info());
    NewFiles.write(folder.resolve(recipes), plan.files());
    plan.files()
        .forEach((path, content) -> inputs.putIfAbsent(content.sha256(), recipes + "/" + path));
  }

  /** In the form that sha256sum reads. */
  private Written writeChecksums(Deposit deposit) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      tree.filter(Files::isRegularFile)
          .forEach(
              file ->
                  files.put(
                      folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
    }
    StringBuilder list = new StringBuilder();
    long bytes = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      list.append(sha256(file.getValue())).append("  ").append(file.getKey()).append('\n');
      bytes += Files.size(file.getValue());
    }
    Path checksums = Files.writeString(folder.resolve(Deposit.CHECKSUMS), list);
    return new Written(deposit, files.size() + 1, bytes + Files.size(checksums));
  }

  /** A survey's archive may be larger than the memory. */
  private static String sha256(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  /** The folder was empty, so all that it holds is the failed deposit's. */
  private static void clear(Path root, boolean keepFolder) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      tree.skip(keepFolder ? 1 : 0)
          .sorted(Comparator.reverseOrder())
          .forEach(path -> path.toFile().delete());
    }
  }
}
