package no.helserapport.store;

/** The schema that an import reads its rows into before it merges them. */
public final class Staging {
  /** Held for the whole of an import. Whoever gets it may drop the schema. */
  public static final String LOCK = "helserapport import";

  public static final String DROP = "drop schema if exists staging cascade";

  private Staging() {}

  /** Drops the rows that a failed or killed import left, unless another import is running. */
  public static void sweep(Store store) {
    try (Transaction transaction = store.begin()) {
      boolean left =
          transaction
              .jdbc()
              .sql("select to_regnamespace('staging') is not null")
              .query(Boolean.class)
              .single();
      if (left && transaction.tryLock(LOCK)) {
        transaction.execute(DROP);
        transaction.commit();
      }
    }
  }
}
