package org.h2arc.store.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum constant with the fixed spelling that recipes, tables, routes and the archive use. */
public interface Labelled {
  String name();

  /** Lower case, with hyphens: {@code upper-limit}. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<E> & Labelled> Optional<E> find(Class<E> type, String label) {
    return Arrays.stream(type.getEnumConstants()).filter(e -> e.label().equals(label)).findFirst();
  }
}
