package org.h2arc.artifacts.subject;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.VersionInfo;

/**
 * One component of one sightline in one version.
 *
 * @param name the component's, that of a sum such as {@code A+B}, or empty for the whole sightline
 * @param caveats on what is shown of it, which its stamp carries
 */
public record Subject(VersionInfo version, Sightline sightline, String name, List<Caveat> caveats) {

  public Subject(VersionInfo version, Sightline sightline, String name) {
    this(version, sightline, name, List.of());
  }

  public Subject withCaveats(List<Caveat> caveats) {
    return new Subject(version, sightline, name, caveats);
  }

  public Stamp stamp() {
    return new Stamp(
        version.number(), version.digest(), sightline.name(), name, summary().simulated(), caveats);
  }

  public Summary summary() {
    return sightline.summary();
  }

  /** Not for a sum, which has results alone. */
  public Component component() {
    return sightline.component(name).orElseThrow();
  }

  public List<Result> results() {
    return summary().results().stream().filter(r -> r.component().equals(name)).toList();
  }

  public Optional<Result> result(Model model, String quantity) {
    return summary().result(name, model, quantity);
  }

  /** Only for a sightline with spectra. */
  public Observation observation() {
    return Objects.requireNonNull(sightline.observation());
  }

  /** Empty where no component was measured in the spectra. */
  public Spectroscopy spectroscopy() {
    return Objects.requireNonNullElse(
        sightline.spectroscopy(),
        new Spectroscopy(Method.WIDTHS, List.of(), List.of(), List.of(), List.of()));
  }

  public Transition transition(String line) {
    return sightline.lines().transition(line).orElseThrow();
  }

  public boolean enters(Cloud.Entry entry) {
    return summary().cloud(name).filter(cloud -> cloud.entry() == entry).isPresent();
  }

  /** Under any Doppler model. */
  public boolean isDetected(int j) {
    return component().posteriors().stream()
        .anyMatch(p -> j < p.levels().size() && p.levels().get(j).isDetected());
  }

  /** The largest width that any model predicts for a line, in mÅ; zero for a line not used. */
  public double predictedMilliAngstrom(Transition line) {
    return component().curves().stream()
        .filter(curve -> curve.j() == line.j())
        .flatMap(curve -> curve.predictions().stream())
        .filter(prediction -> prediction.line().equals(line.name()))
        .mapToDouble(CurveOfGrowth.Prediction::milliAngstrom)
        .max()
        .orElse(0);
  }

  public Optional<Hydrogen> hydrogen() {
    return Optional.ofNullable(component().hydrogen());
  }

  public Optional<Hydrogen.Emission> emission() {
    return hydrogen().map(Hydrogen::emission);
  }

  public Optional<CloudyComparison> cloudy() {
    return Optional.ofNullable(component().cloudy());
  }

  public Optional<Kinematics> kinematics() {
    return Optional.ofNullable(component().kinematics());
  }
}
