package org.h2arc.builder.recipe;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** What a mistyped word was meant to be. */
final class Spelling {
  private static final int LONGEST_WORD = 255;

  private Spelling() {}

  /** The first of the closest candidates, if it is close enough to be a slip. */
  static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = plain(word);
    return candidates.stream()
        .filter(candidate -> resembles(typed, plain(candidate)))
        .min(Comparator.comparingInt(candidate -> distance(typed, plain(candidate))));
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  private static boolean resembles(String typed, String candidate) {
    int shorter = Math.min(typed.length(), candidate.length());
    return distance(typed, candidate) <= Math.min(3, (shorter + 1) / 3)
        || (shorter >= 3 && (typed.startsWith(candidate) || candidate.startsWith(typed)));
  }

  /** The fewest insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int k = 0; k <= b.length(); k++) {
        if (i == 0 || k == 0) {
          cost[i][k] = i + k;
          continue;
        }
        int substitution = cost[i - 1][k - 1] + (a.charAt(i - 1) == b.charAt(k - 1) ? 0 : 1);
        cost[i][k] = Math.min(substitution, 1 + Math.min(cost[i - 1][k], cost[i][k - 1]));
        if (i > 1
            && k > 1
            && a.charAt(i - 1) == b.charAt(k - 2)
            && a.charAt(i - 2) == b.charAt(k - 1)) {
          cost[i][k] = Math.min(cost[i][k], cost[i - 2][k - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
