package org.h2arc.store.diff;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.VersionInfo;

/** A diff as the JSON that the command line and the reader both give. */
public final class DiffJson {
  private DiffJson() {}

  public static String write(VersionDiff diff) {
    JsonObject json = new JsonObject();
    json.add("before", version(diff.before()));
    json.add("after", version(diff.after()));
    json.addProperty("differs", diff.differs());
    json.addProperty("tolerance_sigma", diff.toleranceSigma());
    json.addProperty("within_tolerance", diff.withinTolerance());
    json.add("summary", strings(diff.summary()));
    json.add("simulated", strings(diff.simulated()));
    JsonArray changes = new JsonArray();
    diff.changes()
        .forEach(
            change -> changes.add(change(change, diff.simulated().contains(change.sightline()))));
    json.add("changes", changes);
    return Json.indented(json);
  }

  private static JsonObject version(VersionInfo version) {
    JsonObject json = new JsonObject();
    json.addProperty("version", version.number());
    json.addProperty("digest", version.digest());
    json.addProperty("note", version.note());
    return json;
  }

  private static JsonObject change(Change change, boolean simulated) {
    JsonObject json = new JsonObject();
    json.addProperty("section", change.section().label());
    json.addProperty("stage", change.stage().label());
    json.addProperty("sightline", change.sightline());
    json.addProperty("component", change.component());
    json.addProperty("model", change.model() == null ? null : change.model().label());
    json.addProperty("subject", change.subject());
    json.addProperty("before", change.before());
    json.addProperty("after", change.after());
    json.addProperty("shift_sigma", change.shiftSigma());
    json.addProperty("distance", change.distance());
    json.addProperty("size", Double.isFinite(change.size()) ? Double.valueOf(change.size()) : null);
    json.addProperty("simulated", simulated);
    json.addProperty("caveats", change.caveats());
    return json;
  }

  private static JsonArray strings(List<String> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }
}
