package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Readings;
import org.h2arc.store.model.NoticeCode;

/**
 * Keeps one of the products that are made from the same photons: the one that sums most exposures.
 * Fitted together, they would shrink every error as if they were independent.
 */
final class SamePhotons {
  /** Stands for the names in the PROVENANCE table of a ULLYSES or HASP coadd, between spaces. */
  static final String SOURCES = "PROVENANCE FILENAME";

  /** Hubble's name for an exposure or an association of them. */
  private static final Pattern ROOT_NAME = Pattern.compile("\\b([LO][A-Z\\d]{8})(?:_|\\b)");

  private static final Pattern SUM = Pattern.compile("X1DSUM([1-4]?)");

  /** Hubble's products, from the widest sum down. */
  private enum Level {
    COADD,
    ASSOCIATION,
    FOCAL_POSITION,
    EXPOSURE
  }

  /**
   * A file of COS or STIS.
   *
   * @param sources the exposures that its headers name
   * @param start tells apart the pieces of an exposure that was split in time
   */
  private record Product(
      SpectrumFile file,
      Level level,
      Set<String> sources,
      String association,
      String position,
      String start) {
    static Product of(SpectrumFile file) {
      Keywords header = file.datasets().get(0).keywords();
      Matcher sum = SUM.matcher(header.word("FILENAME"));
      boolean summed = sum.find();
      Level level = Level.EXPOSURE;
      if (header.text(SOURCES).isPresent()) {
        level = Level.COADD;
      } else if (summed && !sum.group(1).isEmpty()) {
        level = Level.FOCAL_POSITION;
      } else if (summed
          || (Pipelines.isCos(header) && header.word("ASN_MTYP").startsWith("PROD"))) {
        level = Level.ASSOCIATION;
      }
      return new Product(
          file,
          level,
          ROOT_NAME
              .matcher(header.word(SOURCES, "ROOTNAME"))
              .results()
              .map(name -> name.group(1))
              .collect(Collectors.toSet()),
          header.word("ASN_ID").replace("NONE", ""),
          level == Level.FOCAL_POSITION ? sum.group(1) : header.word("FPPOS"),
          header.word("EXPSTART", "TEXPSTRT"));
    }

    /**
     * Whether this product contains the photons of another, which sums no more exposures than it
     * does.
     */
    boolean holdsPhotonsOf(Product other) {
      boolean sameAssociation = !association.isEmpty() && association.equals(other.association);
      boolean sameSource = !Collections.disjoint(sources, other.sources);
      return switch (level) {
        case COADD -> sameSource || sources.contains(other.association);
        case ASSOCIATION -> sameSource || sameAssociation;
        case FOCAL_POSITION -> sameSource || (sameAssociation && position.equals(other.position));
        case EXPOSURE -> sameSource && start.equals(other.start);
      };
    }
  }

  private SamePhotons() {}

  /** Every file, with no datasets in those that others already count. */
  static List<SpectrumFile> once(List<SpectrumFile> given, Remarks remarks) {
    List<SpectrumFile> files =
        new ArrayList<>(given.stream().map(file -> withoutExposures(file, remarks)).toList());
    List<Product> products =
        files.stream()
            .filter(file -> !file.datasets().isEmpty())
            .map(Product::of)
            .sorted(
                Comparator.comparing(Product::level)
                    .thenComparing(product -> -product.sources().size()))
            .toList();
    List<Product> kept = new ArrayList<>();
    Map<String, List<String>> leftOutFor = new LinkedHashMap<>();
    for (Product product : products) {
      Optional<Product> wider =
          kept.stream().filter(sum -> sum.holdsPhotonsOf(product)).findFirst();
      if (wider.isEmpty()) {
        kept.add(product);
        continue;
      }
      SpectrumFile file = product.file();
      String sum = wider.get().file().key();
      leftOutFor.computeIfAbsent(sum, unused -> new ArrayList<>()).add(file.key());
      file.readings()
          .add(Readings.Aspect.ROWS_LEFT_OUT, "all, since " + sum + " holds the same photons");
      files.set(files.indexOf(file), file.holding(List.of()));
    }
    leftOutFor.forEach(
        (sum, keys) ->
            remarks.add(
                NoticeCode.SAME_PHOTONS,
                "Files were left out, so that no photon counts twice. The file %s holds the same exposures as %s. To fit those, remove it from spectra."
                    .formatted(sum, Excerpt.list(keys))));
    return files;
  }

  /** An SDSS spec file holds a coadd, and then the exposures that went into it. */
  private static SpectrumFile withoutExposures(SpectrumFile file, Remarks remarks) {
    List<Dataset> coadds =
        file.datasets().stream().filter(data -> data.name().equals("COADD")).toList();
    int exposures = file.datasets().size() - coadds.size();
    if (coadds.isEmpty() || exposures == 0) {
      return file;
    }
    file.readings()
        .add(
            Readings.Aspect.ROWS_LEFT_OUT,
            "the " + exposures + " HDUs of exposures, which COADD sums");
    remarks.add(
        NoticeCode.SAME_PHOTONS,
        "Only the coadd of the file %s was read, so that no photon counts twice. To fit its %s exposures instead, name them as hdu in the recipe's [format]."
            .formatted(file.key(), exposures));
    return file.holding(coadds);
  }
}
