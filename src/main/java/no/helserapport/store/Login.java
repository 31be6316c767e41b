package no.helserapport.store;

/** Where a PostgreSQL server is, and how to get in. Empty text means that none is given. */
public record Login(String url, String user, String password) {

  @Override
  public String toString() {
    return "Login[" + user + "]";
  }
}
