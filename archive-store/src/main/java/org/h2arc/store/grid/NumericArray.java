package org.h2arc.store.grid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** A little-endian array in row-major order: the last index runs fastest. */
public record NumericArray(Type type, List<Integer> shape, Blob content) {
  /** How one element is stored. */
  public enum Type {
    FLOAT64(8),
    FLOAT32(4),
    INT16(2);

    private final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }

    public int bytes() {
      return bytes;
    }
  }

  public NumericArray {
    shape = List.copyOf(shape);
    long elements = 1;
    for (int extent : shape) {
      elements = Math.multiplyExact(elements, extent);
    }
    if (elements * type.bytes() != content.size()) {
      throw new IllegalArgumentException(content.size() + " bytes are not " + type + shape);
    }
  }

  /** Keeps every bit but a NaN's, which differ between processors. With no shape, a vector. */
  public static NumericArray float64(double[] values, int... shape) {
    ByteBuffer buffer = allocate(Type.FLOAT64, values.length);
    for (double value : values) {
      buffer.putLong(Double.doubleToLongBits(value));
    }
    return wrap(Type.FLOAT64, buffer, shape);
  }

  /** Rounds to single precision. With no shape, a vector. */
  public static NumericArray float32(double[] values, int... shape) {
    int[] bits = new int[values.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Float.floatToIntBits((float) values[i]);
    }
    ByteBuffer buffer = allocate(Type.FLOAT32, values.length);
    buffer.asIntBuffer().put(bits);
    return wrap(Type.FLOAT32, buffer, shape);
  }

  /** With no shape, a vector. */
  public static NumericArray int16(short[] values, int... shape) {
    ByteBuffer buffer = allocate(Type.INT16, values.length);
    buffer.asShortBuffer().put(values);
    return wrap(Type.INT16, buffer, shape);
  }

  public int length() {
    return content.size() / type.bytes();
  }

  /** Decodes a fresh copy at each call, so keep it out of loops. */
  public double[] toDoubles() {
    ByteBuffer buffer = ByteBuffer.wrap(content.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[length()];
    switch (type) {
      case FLOAT64 -> buffer.asDoubleBuffer().get(values);
      case FLOAT32 -> {
        float[] narrow = new float[values.length];
        buffer.asFloatBuffer().get(narrow);
        for (int i = 0; i < values.length; i++) {
          values[i] = narrow[i];
        }
      }
      case INT16 -> Arrays.setAll(values, i -> buffer.getShort(2 * i));
    }
    return values;
  }

  private static ByteBuffer allocate(Type type, int length) {
    return ByteBuffer.allocate(length * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Every buffer here comes from allocate.
  private static NumericArray wrap(Type type, ByteBuffer buffer, int[] shape) {
    List<Integer> extents =
        shape.length == 0
            ? List.of(buffer.capacity() / type.bytes())
            : Arrays.stream(shape).boxed().toList();
    return new NumericArray(type, extents, Blob.of(buffer.array()));
  }
}
