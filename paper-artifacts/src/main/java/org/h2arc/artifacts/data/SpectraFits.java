package org.h2arc.artifacts.data;

import java.io.IOException;
import java.util.List;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.VelocitySearch;

/** A sightline's spectra, a table per segment, with all that the spectral stages made of them. */
public final class SpectraFits {

  private SpectraFits() {}

  public static byte[] of(Subject subject) throws IOException {
    Observation observation = subject.observation();
    Spectroscopy spectroscopy = subject.spectroscopy();
    FitsFile file = new FitsFile(subject.stamp());
    file.primary().addValue("INSTRUME", FitsFile.ascii(observation.instrument()), null);
    file.primary().addValue("METHOD", spectroscopy.method().label(), null);
    file.primary().addValue("VELFRAME", subject.summary().frame().label(), "of the velocities");
    file.primary()
        .addValue("RESTFACT", observation.restFactor(), "observed / rest wavelength at v = 0");
    for (Segment segment : observation.segments()) {
      DataTable<Pixel> pixels = DataTable.of(ModelledPixels.of(segment, spectroscopy, -1));
      ModelledPixels.addColumns(pixels, pixel -> pixel, Unit.ofFlux(segment.fluxUnit()));
      file.table(segment.name(), "one segment", pixels);
    }
    file.table("SEGMENTS", "what each segment is", segments(observation.segments()));
    file.table("MASKS", "pixels kept out of the fits", masks(spectroscopy.masks()));
    file.table(
        "CALIBRATIONS", "offsets and noise factors", calibrations(spectroscopy.calibrations()));
    file.table("WINDOWS", "goodness of the profile fit", windows(spectroscopy.windows()));
    VelocitySearch search = subject.sightline().search();
    if (search != null) {
      file.table("SEARCH", "H2 absorption against velocity", search(search));
    }
    return file.bytes();
  }

  private static DataTable<?> segments(List<Segment> segments) {
    return DataTable.of(segments)
        .text("segment", "segment", Segment::name)
        .number(
            "resolution", Unit.KM_PER_S, "FWHM of the line-spread function", Segment::resolutionKms)
        .text(
            "flux_unit",
            "as the input file spells it",
            s -> s.fluxUnit().isEmpty() ? "unknown" : s.fluxUnit());
  }

  private static DataTable<?> masks(List<Mask> masks) {
    return DataTable.of(masks)
        .text("segment", "segment", Mask::segment)
        .number("wave_min", Unit.ANGSTROM, "start", mask -> mask.wavelengthA().min())
        .number("wave_max", Unit.ANGSTROM, "end", mask -> mask.wavelengthA().max())
        .text("kind", "why the pixels are masked", mask -> mask.kind().label())
        .text("label", "what is masked", Mask::label);
  }

  private static DataTable<?> calibrations(List<Calibration> calibrations) {
    return DataTable.of(calibrations)
        .text("segment", "segment", Calibration::segment)
        .number("wave_min", Unit.ANGSTROM, "start of the region", c -> c.wavelengthA().min())
        .number("wave_max", Unit.ANGSTROM, "end of the region", c -> c.wavelengthA().max())
        .number("offset", Unit.KM_PER_S, "observed less expected velocity", Calibration::offsetKms)
        .number("offset_error", Unit.KM_PER_S, "its standard error", Calibration::offsetErrorKms)
        .integer("offset_lines", "lines that gave the offset", Calibration::offsetLines)
        .number(
            "noise_factor",
            Unit.NONE,
            "what the errors were multiplied by",
            Calibration::noiseFactor);
  }

  private static DataTable<?> windows(List<ProfileWindow> windows) {
    return DataTable.of(windows)
        .text("segment", "segment", ProfileWindow::segment)
        .integer("first_row", "row of the segment's table, from 0", ProfileWindow::firstPixel)
        .integer("rows", "pixels in the window", window -> window.model().length())
        .number("chi_square", Unit.NONE, "of the best fit", ProfileWindow::chiSquare)
        .number("dof", Unit.NONE, "degrees of freedom", ProfileWindow::degreesOfFreedom)
        .number(
            "fwhm",
            Unit.KM_PER_S,
            "of the line spread, less its halo",
            w -> w.ofLineSpread(ProfileWindow.Spread::fwhmKms))
        .number(
            "halo_share",
            Unit.NONE,
            "of the light",
            w -> w.ofLineSpread(ProfileWindow.Spread::haloShare))
        .number(
            "width_90",
            Unit.KM_PER_S,
            "holds 90 % of the light",
            w -> w.ofLineSpread(ProfileWindow.Spread::width90Kms));
  }

  private static DataTable<?> search(VelocitySearch search) {
    return DataTable.indexed(search.velocityKms().count())
        .number("velocity", Unit.KM_PER_S, "velocity", search.velocityKms().values())
        .number(
            "significance", Unit.NONE, "of all lines combined", search.significance().toDoubles());
  }
}
