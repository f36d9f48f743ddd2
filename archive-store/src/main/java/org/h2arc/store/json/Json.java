package org.h2arc.store.json;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.Labelled;
import org.jspecify.annotations.Nullable;

/** A JSON object, with its keys in the order given. NaN is null, and infinity the string inf. */
public final class Json {
  private static final TypeAdapter<JsonElement> TREES = new Gson().getAdapter(JsonElement.class);

  /** A value that is JSON already. */
  public record Verbatim(String json) {}

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  public Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  public String text() {
    return text(this);
  }

  /** On one line. The value is anything that an object may hold, or a tree of Gson's. */
  public static String text(Object value) {
    return text(value, "");
  }

  /** With a line for each member, for people to read too. */
  public static String indented(Object value) {
    return text(value, "  ");
  }

  private static String text(Object value, String indent) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent(indent);
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonWriter out, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      out.beginObject();
      for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
        write(out.name(member.getKey()), member.getValue());
      }
      out.endObject();
    } else if (value instanceof List<?> list) {
      out.beginArray();
      for (Object element : list) {
        write(out, element);
      }
      out.endArray();
    } else if (value instanceof double[] numbers) {
      write(out, numbers, List.of(numbers.length), false);
    } else if (value instanceof NumericArray array) {
      write(out, array.toDoubles(), array.shape(), array.type() != NumericArray.Type.FLOAT64);
    } else if (value instanceof Axis axis) {
      write(
          out,
          new Json().put("min", axis.min()).put("step", axis.step()).put("count", axis.count()));
    } else if (value instanceof Distribution marginal) {
      write(out, new Json().put("axis", marginal.axis()).put("mass", marginal.mass()));
    } else if (value instanceof ProbabilityMap map) {
      NumericArray mass =
          NumericArray.float32(map.toDoubles(), map.rows().count(), map.columns().count());
      write(
          out, new Json().put("rows", map.rows()).put("columns", map.columns()).put("mass", mass));
    } else {
      writeScalar(out, value);
    }
  }

  private static void writeScalar(JsonWriter out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof Double number) {
      write(out, number, false);
    } else if (value instanceof Integer number) {
      out.value(number);
    } else if (value instanceof Boolean flag) {
      out.value(flag);
    } else if (value instanceof JsonElement tree) {
      TREES.write(out, tree);
    } else if (value instanceof Verbatim verbatim) {
      out.jsonValue(verbatim.json());
    } else {
      out.value(value instanceof Labelled constant ? constant.label() : (String) value);
    }
  }

  /** As nested arrays, the first index outermost. */
  private static void write(JsonWriter out, double[] values, List<Integer> shape, boolean single)
      throws IOException {
    out.beginArray();
    int extent = shape.get(0);
    for (int i = 0; i < extent; i++) {
      if (shape.size() == 1) {
        write(out, values[i], single);
      } else {
        int stride = values.length / extent;
        double[] slice = Arrays.copyOfRange(values, i * stride, (i + 1) * stride);
        write(out, slice, shape.subList(1, shape.size()), single);
      }
    }
    out.endArray();
  }

  private static void write(JsonWriter out, double value, boolean single) throws IOException {
    if (Double.isNaN(value)) {
      out.nullValue();
    } else if (Double.isInfinite(value)) {
      out.value(value > 0 ? "inf" : "-inf");
    } else if (value == 0) {
      out.value(0);
    } else if (single) {
      out.value((float) value);
    } else {
      out.value(value);
    }
  }
}
