package org.h2arc.store;

import java.util.List;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/** The rows of a file, not yet checked against any hash. */
interface StoredTables extends AutoCloseable {
  /** A row of {@code stored_blob}; see {@link BlobStore} for its base. */
  record StoredBlob(CodedBlob coded, @Nullable String base) {}

  /** The rows of one owner, or with none the catalogue's, in their order. */
  default Rows select(Part part, @Nullable Object owner, Rows.Source links) {
    return select(part, part.tables(), owner, links);
  }

  /** The same, from some of the part's tables. */
  Rows select(Part part, List<Table<?>> tables, @Nullable Object owner, Rows.Source links);

  StoredBlob selectBlob(String sha256);

  List<String> seals();

  @Override
  void close();
}
