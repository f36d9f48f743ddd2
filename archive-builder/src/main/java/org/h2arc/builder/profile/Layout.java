package org.h2arc.builder.profile;

/**
 * Where each parameter sits in the vector that is fitted. An absorber is one level of one cloud.
 * The parameters of absorbers and clouds come first, and are shared by all windows.
 */
record Layout(int clouds, int levels, int segments, int windows) {
  int absorbers() {
    return clouds * levels;
  }

  int absorber(int cloud, int j) {
    return cloud * levels + j;
  }

  int cloudOf(int absorber) {
    return absorber / levels;
  }

  int levelOf(int absorber) {
    return absorber % levels;
  }

  int logN(int absorber) {
    return 2 * absorber;
  }

  int lnB(int absorber) {
    return 2 * absorber + 1;
  }

  boolean isLogN(int parameter) {
    return parameter < 2 * absorbers() && parameter % 2 == 0;
  }

  boolean isLnB(int parameter) {
    return parameter < 2 * absorbers() && parameter % 2 == 1;
  }

  int velocity(int cloud) {
    return 2 * absorbers() + cloud;
  }

  /** The share of the line-spread function's light that is in a broad halo. */
  int halo() {
    return velocity(clouds);
  }

  int segmentOffset(int segment) {
    return halo() + 1 + segment;
  }

  /** The log of the resolution element over its nominal width. */
  int lnBroadening(int segment) {
    return segmentOffset(segments) + segment;
  }

  /** A window's offset from the rest of its segment. */
  int windowOffset(int window) {
    return lnBroadening(segments) + 2 * window;
  }

  int zeroLevel(int window) {
    return windowOffset(window) + 1;
  }

  /** The vector whose product with the parameters is the sum of these. */
  double[] selecting(int... parameters) {
    double[] vector = new double[size()];
    for (int parameter : parameters) {
      vector[parameter] = 1;
    }
    return vector;
  }

  int size() {
    return windowOffset(windows);
  }
}
