package no.helserapport.source;

import java.sql.Connection;

/** How a source database is to keep its writers' work apart from an import's queries. */
enum Isolation {
  /** Whichever level gives one unchanging picture in that database, without locking its tables. */
  SNAPSHOT,
  REPEATABLE_READ,
  SERIALIZABLE,
  READ_COMMITTED,
  READ_UNCOMMITTED;

  /** {@code SQLServerConnection.TRANSACTION_SNAPSHOT}. */
  private static final int SQL_SERVER_SNAPSHOT = 0x1000;

  int levelIn(String product) {
    return switch (this) {
      case SNAPSHOT ->
          switch (product) {
            case "PostgreSQL", "MySQL", "MariaDB" -> Connection.TRANSACTION_REPEATABLE_READ;
            case "Microsoft SQL Server" -> SQL_SERVER_SNAPSHOT;
            default -> Connection.TRANSACTION_SERIALIZABLE;
          };
      case REPEATABLE_READ -> Connection.TRANSACTION_REPEATABLE_READ;
      case SERIALIZABLE -> Connection.TRANSACTION_SERIALIZABLE;
      case READ_COMMITTED -> Connection.TRANSACTION_READ_COMMITTED;
      case READ_UNCOMMITTED -> Connection.TRANSACTION_READ_UNCOMMITTED;
    };
  }

  boolean keepsOnePicture() {
    return this != READ_COMMITTED && this != READ_UNCOMMITTED;
  }
}
