package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Interval;
import org.h2arc.web.data.PageTable;
import org.jspecify.annotations.Nullable;

/** The little grammar that the pages need. */
public final class Words {
  private Words() {}

  /** Such as: 1 line, 2 lines. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as: 0, 1 and 2. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Such as: 1.5 to 5.8; one number if the ends look alike, and nothing for no interval. */
  public static Text range(@Nullable Interval interval, int decimals) {
    if (interval == null) {
      return Text.EMPTY;
    }
    Text from = PageTable.fixed(interval.min(), decimals);
    Text to = PageTable.fixed(interval.max(), decimals);
    return from.equals(to) ? from : Text.of("%s to %s", from, to);
  }
}
